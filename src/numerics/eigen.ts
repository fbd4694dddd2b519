/**
 * The symmetric eigenproblem K φ = λ M φ, where either matrix may be singular.
 *
 * With K + σM = L Lᵀ, it is the standard problem of L⁻¹ M L⁻ᵀ, whose eigenvalues are 1 / (λ + σ).
 * That makes the lowest modes the most accurate, and needs no inverse of M or of K.
 */
import { cholesky } from "./cholesky.ts";
import { diagonalOf, isDiagonal } from "./matrix-properties.ts";
import { Matrix } from "./matrix.ts";
import { multiply } from "./multiply.ts";
import { symmetricEigen } from "./symmetric-eigen.ts";
import { addScaled, scale } from "./vector.ts";

/** A complete set of modes, lowest first, scaled so that stiffness + σ mass = 1 for each. */
export interface ModalBasis {
  /** One mode in each row. */
  shapes: Matrix;
  /** 0 for the modes of massless DOFs. */
  masses: Float64Array;
  /** 0 for rigid-body modes. */
  stiffnesses: Float64Array;
}

/** What round-off leaves of a quantity of order one that should be zero. */
const ROUND_OFF = 1e-14;

/** By substitution, which unlike a pivoting LU does not depend on the units of each row. */
export function invertLower(lower: Matrix): Matrix {
  const inverse = new Matrix(lower.rows, lower.rows);
  const rows = Array.from({ length: lower.rows }, (_, i) => inverse.row(i).subarray(0, i + 1));
  rows.forEach((row, i) => {
    row[i] = 1;
    for (let j = 0; j < i; j++)
      if (lower.get(i, j) !== 0) addScaled(row, -lower.get(i, j), rows[j]);
    scale(row, 1 / lower.get(i, i));
  });
  return inverse;
}

export function isPositiveSemidefinite(matrix: Matrix): boolean {
  const diagonal = diagonalOf(matrix);
  if (isDiagonal(matrix)) return diagonal.every((entry) => entry >= 0);
  // Reduced and rounded matrices miss by a little, which a small lift forgives.
  const largest = Math.max(...diagonal);
  const lifted = matrix.clone();
  diagonal.forEach((entry, i) => lifted.add(i, i, 1e-6 * entry + 1e-12 * largest));
  return cholesky(lifted) !== undefined;
}

/** Undefined unless stiffness + shift × mass is positive definite. */
export function modalBasis(stiffness: Matrix, mass: Matrix, shift: number): ModalBasis | undefined {
  const size = mass.rows;
  const factor = cholesky(
    Matrix.build(size, size, (i, j) => stiffness.get(i, j) + shift * mass.get(i, j)),
  );
  if (!factor) return undefined;
  const inverse = invertLower(factor);
  const standard = multiply(multiply(inverse, mass), inverse.transposed());
  const { values: inertiaShares, vectors } = symmetricEigen(
    Matrix.build(size, size, (i, j) => 0.5 * shift * (standard.get(i, j) + standard.get(j, i))),
  );
  const shapes = multiply(vectors, inverse);

  const diagonal = diagonalOf(stiffness);
  const stiffnesses = inertiaShares.map((share, mode) => {
    const cancelled = shapes
      .row(mode)
      .reduce((sum, x, i) => sum + Math.abs(diagonal[i]) * x * x, 1);
    return Math.abs(1 - share) > ROUND_OFF * cancelled ? 1 - share : 0;
  });
  const masses = inertiaShares.map((share) => (share > ROUND_OFF ? share / shift : 0));
  return { shapes, masses, stiffnesses };
}
