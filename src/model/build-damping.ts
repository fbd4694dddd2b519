import {
  fromRealForm,
  realForm,
  weightedSum,
  type ComplexMatrix,
} from "../numerics/complex-matrix.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import { derive, type ByHarmonic } from "./by-harmonic.ts";
import type { DampingSpec } from "./damping.ts";
import type { Frame } from "./frame.ts";
import { naturalModes } from "./natural-modes.ts";

/** C = Σ 2 ζ_r ω_r (M φ_r)(M φ_r)ᵀ over the elastic modes. */
function realModalDamping(stiffness: Matrix, mass: Matrix, spec: DampingSpec): Matrix {
  const modes = naturalModes(stiffness, mass).filter(({ frequency }) => frequency > 0);
  const weighted = modes.map(({ frequency, shape }, index) => {
    const ratio = spec.modalRatios.at(index) ?? spec.modalRatio;
    return shape.map((entry) => entry * Math.sqrt(2 * ratio * frequency));
  });
  const momenta = multiply(Matrix.fromRows(weighted, mass.rows), mass);
  return multiply(momenta.transposed(), momenta);
}

/** One sector never has ratios mode by mode, so it does no harm that its real form doubles them. */
function modalDamping(
  stiffness: ComplexMatrix,
  mass: ComplexMatrix,
  spec: DampingSpec,
): ComplexMatrix {
  return stiffness.imaginary
    ? fromRealForm(realModalDamping(realForm(stiffness), realForm(mass), spec))
    : { real: realModalDamping(stiffness.real, mass.real, spec) };
}

/** The modal ratios refer to the modes of `runningStiffness`, which includes the speed's share. */
export function viscousDamping(
  frame: Frame,
  runningStiffness: ByHarmonic,
  spec: DampingSpec,
): ByHarmonic {
  return derive([frame.mass, frame.stiffness, runningStiffness], (mass, stiffness, running) => {
    const terms: [number, ComplexMatrix][] = [
      [spec.massProportional, mass],
      [spec.stiffnessProportional, stiffness],
    ];
    if (frame.damping) terms.push([1, { real: frame.damping }]);
    if (spec.modalRatio > 0 || spec.modalRatios.length > 0) {
      terms.push([1, modalDamping(running, mass, spec)]);
    }
    return weightedSum(...terms);
  });
}
