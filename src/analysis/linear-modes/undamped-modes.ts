/** The modes of a linear model without its damping, but with a wheel's Coriolis forces. */
import { atHarmonic } from "../../model/by-harmonic.ts";
import type { Model } from "../../model/model.ts";
import { lowEigenvalueScale, naturalModes } from "../../model/natural-modes.ts";
import {
  adjoint,
  mapParts,
  product,
  project,
  resized,
  weightedSum,
  type ComplexMatrix,
} from "../../numerics/complex-matrix.ts";
import { gyroscopicModes, type ComplexModes } from "../../numerics/gyroscopic-modes.ts";
import { lowestModes } from "../../numerics/hermitian-modes.ts";
import { Matrix } from "../../numerics/matrix.ts";
import { norm } from "../../numerics/vector.ts";
import { StudyError } from "../../parameters/study-error.ts";

export interface ElasticModes extends ComplexModes {
  /** How many rigid-body modes are left out. */
  rigid: number;
}

/** An eigenvalue below this share of the low ones' scale is the round-off of a rigid-body mode. */
const RIGID = 1e-6;
/** A skew part below this share of the damping is round-off, not a Coriolis force. */
const SKEW = 1e-12;

function realModes(stiffness: Matrix, mass: Matrix): ElasticModes {
  const all = naturalModes(stiffness, mass);
  const elastic = all.filter(({ frequency }) => frequency > 0);
  const shapes = elastic.map(({ shape }) => shape);
  return {
    frequencies: Float64Array.from(elastic, ({ frequency }) => frequency),
    shapes: { real: Matrix.fromRows(shapes, mass.rows) },
    rigid: all.length - elastic.length,
  };
}

function waveModes(stiffness: ComplexMatrix, mass: ComplexMatrix): ElasticModes {
  const shift = lowEigenvalueScale(stiffness.real, mass.real);
  const modes = lowestModes(stiffness, mass, shift, mass.real.rows);
  if (!modes || modes.values[0] < -RIGID * shift) {
    const message = "has no modes of vibration: spin softening outweighs its stiffness.";
    throw StudyError.at(["structure"], message);
  }
  const values = modes.values.filter((value) => value > RIGID * shift);
  const rigid = modes.values.length - values.length;
  const ofUnitMass = (part: Matrix): Matrix =>
    Matrix.build(
      values.length,
      part.columns,
      (mode, dof) => Math.sqrt(values[mode] + shift) * part.get(rigid + mode, dof),
    );
  return { frequencies: values.map(Math.sqrt), shapes: mapParts(modes.shapes, ofUnitMass), rigid };
}

/** The part of the damping matrix that does no work, if it has one. */
function coriolisForces(damping: ComplexMatrix): ComplexMatrix | undefined {
  const skew = weightedSum([0.5, damping], [-0.5, adjoint(damping)]);
  const sizeOf = ({ real, imaginary }: ComplexMatrix): number =>
    norm(real.data) + (imaginary ? norm(imaginary.data) : 0);
  return sizeOf(skew) > SKEW * sizeOf(damping) ? skew : undefined;
}

/** The lowest `count`. Those of one sector are the waves of its first harmonic. */
export function undampedModes(model: Model, count: number): ElasticModes {
  const [stiffness, mass] = [model.stiffness, model.mass].map((matrix) => atHarmonic(matrix, 1));
  const plain =
    stiffness.imaginary || mass.imaginary
      ? waveModes(stiffness, mass)
      : realModes(stiffness.real, mass.real);
  const coriolis = model.wheel && coriolisForces(atHarmonic(model.damping, 1));
  if (!coriolis) {
    const frequencies = plain.frequencies.slice(0, count);
    const shapes = resized(plain.shapes, frequencies.length, mass.real.rows);
    return { ...plain, frequencies, shapes };
  }
  // Only a loose damper moves as a rigid body, and no Coriolis force acts on that.
  const spun = gyroscopicModes(plain.frequencies, project(coriolis, plain.shapes), count);
  return { ...plain, frequencies: spun.frequencies, shapes: product(spun.shapes, plain.shapes) };
}

/** One mode as a first harmonic, in two columns, with its largest entry real and positive. */
export function modeAsHarmonic({ shapes }: ComplexModes, mode: number, factor = 1): Matrix {
  const real = shapes.real.row(mode);
  const imaginary = shapes.imaginary?.row(mode) ?? new Float64Array(real.length);
  const sizes = real.map((entry, dof) => Math.hypot(entry, imaginary[dof]));
  const largest = sizes.indexOf(Math.max(...sizes));
  const [cos, sin] = [real, imaginary].map((part) => (factor * part[largest]) / sizes[largest]);
  return Matrix.build(real.length, 2, (dof, part) =>
    part === 0 ? cos * real[dof] + sin * imaginary[dof] : cos * imaginary[dof] - sin * real[dof],
  );
}
