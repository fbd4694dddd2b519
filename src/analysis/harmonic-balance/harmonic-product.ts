import type { ByHarmonic } from "../../model/by-harmonic.ts";
import { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import type { FourierBasis } from "./fourier-basis.ts";

/** Overwrites `product` with matrix × coefficients, each harmonic by its own matrix. */
export function multiplyHarmonics(
  matrix: ByHarmonic,
  basis: FourierBasis,
  coefficients: Matrix,
  product?: Matrix,
): Matrix {
  if (matrix instanceof Matrix) return multiply(matrix, coefficients, product);
  const result = product ?? basis.zeros(matrix(basis.highest).real.rows);
  const { data: from, rows: depth, columns } = coefficients;
  for (const { harmonic, column } of basis.terms) {
    const { real, imaginary } = matrix(harmonic);
    const [a, b] = [real.data, imaginary?.data];
    for (let row = 0; row < real.rows; row++) {
      let inPhase = 0;
      let lag = 0;
      for (let i = 0, at = row * depth; i < depth; i++, at++) {
        const x = from[i * columns + column];
        const y = harmonic === 0 ? 0 : from[i * columns + column + 1];
        const turn = b ? b[at] : 0;
        inPhase += a[at] * x - turn * y;
        lag += a[at] * y + turn * x;
      }
      result.set(row, column, inPhase);
      if (harmonic > 0) result.set(row, column + 1, lag);
    }
  }
  return result;
}
