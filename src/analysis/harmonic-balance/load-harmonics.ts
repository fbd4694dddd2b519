import type { ModelLoad } from "../../model/model.ts";
import type { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import { addScaled } from "../../numerics/vector.ts";
import type { FourierBasis } from "./fourier-basis.ts";

/** Adds factor × the load's signal, at ω = 1, to each row of `sum` in proportion to `shares`. */
function addSignal(
  sum: Matrix,
  basis: FourierBasis,
  { harmonic, amplitude, phase }: ModelLoad,
  shares: Float64Array,
  factor: number,
): void {
  const column = basis.columnOf(harmonic);
  if (column === undefined) return;
  const real = factor * amplitude * Math.cos(phase);
  const imaginary = factor * amplitude * Math.sin(phase);
  shares.forEach((share, row) => {
    sum.add(row, column, share * real);
    if (harmonic > 0) sum.add(row, column + 1, share * imaginary);
  });
}

/** The loads' coefficients as a polynomial in the frequency, F(ω) = Σ ωᵖ F_p. */
export class LoadHarmonics {
  private readonly terms: { power: number; coefficients: Matrix }[];

  /** With `shapes`, the loads are expressed in the coordinates that those rows describe. */
  constructor(loads: readonly ModelLoad[], basis: FourierBasis, shapes?: Matrix) {
    const powers = new Set(loads.map(({ frequencyPower }) => frequencyPower));
    this.terms = Array.from(powers, (power) => {
      const sum = basis.zeros(loads[0].distribution.length);
      for (const load of loads) {
        if (load.frequencyPower === power) addSignal(sum, basis, load, load.distribution, 1);
      }
      return { power, coefficients: shapes ? multiply(shapes, sum) : sum };
    });
  }

  /** sum += factor × F(ω) */
  addTo(sum: Float64Array, factor: number, omega: number): void {
    for (const { power, coefficients } of this.terms) {
      addScaled(sum, factor * omega ** power, coefficients.data);
    }
  }

  /** sum += factor × dF/dω */
  addSlopeTo(sum: Float64Array, factor: number, omega: number): void {
    for (const { power, coefficients } of this.terms) {
      if (power > 0) addScaled(sum, factor * power * omega ** (power - 1), coefficients.data);
    }
  }
}

/** Adds the base's vibration to absolute outputs. A load's signal is −ÿ, so y = signal / (kω)². */
export function addBaseMotion(
  outputs: Matrix,
  basis: FourierBasis,
  loads: readonly ModelLoad[],
  omega: number,
): void {
  for (const load of loads) {
    const { carriedOutputs, harmonic, frequencyPower } = load;
    if (harmonic === 0 || !carriedOutputs?.some(Boolean)) continue;
    addSignal(outputs, basis, load, carriedOutputs, omega ** (frequencyPower - 2) / harmonic ** 2);
  }
}
