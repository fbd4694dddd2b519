import { Matrix } from "./matrix.ts";

/** A pivot below this share of its diagonal entry is what round-off leaves of zero. */
const LEAST_PIVOT = 1e-14;

/** L with L Lᵀ = the matrix's symmetric part; undefined unless that is positive definite. */
export function cholesky(matrix: Matrix): Matrix | undefined {
  const size = matrix.rows;
  const factor = new Matrix(size, size);
  const { data } = factor;
  for (let i = 0; i < size; i++) {
    for (let j = 0; j <= i; j++) {
      let rest = 0.5 * (matrix.get(i, j) + matrix.get(j, i));
      for (let k = 0; k < j; k++) rest -= data[i * size + k] * data[j * size + k];
      if (j < i) factor.set(i, j, rest / factor.get(j, j));
      else if (rest > LEAST_PIVOT * Math.abs(matrix.get(i, i))) factor.set(i, i, Math.sqrt(rest));
      else return undefined;
    }
  }
  return factor;
}
