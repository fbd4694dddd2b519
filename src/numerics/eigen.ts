/**
 * The symmetric eigenproblem K φ = λ M φ, where either matrix may be singular.
 *
 * With K + σM = L Lᵀ, it is the standard problem of L⁻¹ M L⁻ᵀ, whose eigenvalues are 1 / (λ + σ).
 * That makes the lowest modes the most accurate, and needs no inverse of M or of K.
 */
import { CholeskyDecomposition, EigenvalueDecomposition, WrapperMatrix1D } from "ml-matrix";
import { LuFactorization } from "./lu.ts";
import { diagonalOf, isDiagonal } from "./matrix-properties.ts";
import { Matrix } from "./matrix.ts";
import { multiply } from "./multiply.ts";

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

function wrap(matrix: Matrix): WrapperMatrix1D {
  return new WrapperMatrix1D(matrix.data, { rows: matrix.rows });
}

function symmetrised(matrix: Matrix, scales: Float64Array): Matrix {
  return Matrix.build(
    matrix.rows,
    matrix.rows,
    (i, j) => 0.5 * (matrix.get(i, j) + matrix.get(j, i)) * (scales[i] * scales[j]),
  );
}

/** L with L Lᵀ = matrix, or undefined unless the matrix is positive definite beyond round-off. */
function cholesky(matrix: Matrix): Matrix | undefined {
  const diagonal = diagonalOf(matrix);
  if (!diagonal.every((entry) => entry > 0)) return undefined;
  const scales = diagonal.map((entry) => 1 / Math.sqrt(entry));
  const factor = new CholeskyDecomposition(wrap(symmetrised(matrix, scales))).lowerTriangularMatrix;
  if (!factor.diag().every((pivot) => pivot * pivot > ROUND_OFF)) return undefined;
  return Matrix.build(matrix.rows, matrix.rows, (i, j) => factor.get(i, j) / scales[i]);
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
  const lu = new LuFactorization(size);
  if (!factor || !lu.factor(factor)) return undefined;
  const inverse = Matrix.build(size, size, (i, j) => Number(i === j));
  lu.solveMany(inverse);

  const standard = multiply(multiply(inverse, mass), inverse.transposed());
  const rootShift = new Float64Array(size).fill(Math.sqrt(shift));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(
    wrap(symmetrised(standard, rootShift)),
    { assumeSymmetric: true },
  );
  const vectors = Matrix.build(size, size, (mode, i) => eigenvectorMatrix.get(i, size - 1 - mode));
  const shapes = multiply(vectors, inverse);
  const inertiaShares = Float64Array.from(realEigenvalues).reverse();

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
