/**
 * The coordinates y in which the balance is solved, with q = Tᵀ y.
 *
 * They are scaled so that K + ω²M has ones on its diagonal at a reference frequency. The size of
 * y is then a root of energy, whatever units each DOF has, and no user has to supply a scale.
 */
import { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import { isDiagonal, diagonalOf } from "../../numerics/matrix-properties.ts";
import { addScaled } from "../../numerics/vector.ts";
import type { FourierBasis } from "./fourier-basis.ts";

/** A square matrix that acts on every column of coefficients. */
export interface Operator {
  /** sum += matrix × coefficients */
  addProduct(coefficients: Matrix, sum: Matrix): void;
}

/**
 * The inverse of Z_k = K + iD − (kω)²M + ikω(C − ξM) for each harmonic k, with the contact springs
 * `absorbed` added to K. ξ is the negative damping that sustains a nonlinear mode.
 *
 * Z_k is singular at an undamped resonance, and Z_0 for a body that nothing holds. It is moved off
 * singularity by a relative `NUDGE`, which makes Newton's matrix inexact by as little and leaves
 * the residual, and so the solution, untouched.
 */
export interface Receptance {
  readonly absorbed: Float64Array;
  /** For each term of the basis, R_k = W Z_k⁻¹ Wᵀ between the contact coordinates. */
  readonly betweenContacts: readonly { real: Matrix; imaginary: Matrix }[];
  /** Returns false if some Z_k is singular all the same. */
  update(omega: number, selfExcitation: number): boolean;
  /** Replaces forces by the motion Z⁻¹ forces. */
  respond(forces: Matrix): void;
  /** Writes (Z⁻¹Wᵀ)ᴴ weights: how much each contact force moves the weighted sum of the motion. */
  influenceOn(weights: Matrix, influence: Matrix): void;
}

export const NUDGE = 1e-8;

export interface Coordinates {
  /** T, with a row for each coordinate. */
  shapes: Matrix;
  mass: Operator;
  damping: Operator;
  stiffness: Operator;
  lossStiffness: Operator;
  /** W Tᵀ */
  contactMap: Matrix;
  receptance(basis: FourierBasis): Receptance;
}

export function diagonalOperator(diagonal: Float64Array): Operator {
  const isZero = diagonal.every((entry) => entry === 0);
  return {
    addProduct({ columns, data }, sum) {
      if (isZero) return;
      for (let row = 0; row < diagonal.length; row++) {
        for (let at = row * columns; at < (row + 1) * columns; at++) {
          sum.data[at] += diagonal[row] * data[at];
        }
      }
    },
  };
}

export function matrixOperator(matrix: Matrix): Operator {
  if (isDiagonal(matrix)) return diagonalOperator(diagonalOf(matrix));
  let product = new Matrix(matrix.rows, 0);
  return {
    addProduct(coefficients, sum) {
      if (product.columns !== sum.columns) product = new Matrix(sum.rows, sum.columns);
      addScaled(sum.data, 1, multiply(matrix, coefficients, product).data);
    },
  };
}
