/**
 * All eigenpairs of a symmetric matrix: Householder reflections make it tridiagonal, and implicit
 * QR steps with Wilkinson's shift make that diagonal (Golub and Van Loan, section 8.3).
 *
 * It runs before every sweep, so every loop here walks along rows, which is several times as fast
 * as a general library's.
 */
import { Matrix } from "./matrix.ts";
import { addScaled, dot, norm, scale } from "./vector.ts";

export interface Eigenpairs {
  /** Largest first. */
  values: Float64Array;
  /** One unit vector in each row. */
  vectors: Matrix;
}

/** T = Qᵀ A Q, with the columns of Q as the rows of `basis`. */
interface Tridiagonal {
  diagonal: Float64Array;
  /** Entry i couples i and i + 1. */
  coupling: Float64Array;
  basis: Matrix;
}

/** Two steps for each eigenvalue are usual; only a NaN takes this many. */
const MOST_STEPS_EACH = 30;

function tridiagonalise(matrix: Matrix): Tridiagonal {
  const size = matrix.rows;
  const work = matrix.clone();
  const tail = (of: Matrix, row: number, step: number): Float64Array =>
    of.row(row).subarray(step + 1);
  const coupling = new Float64Array(size);

  // Each step applies I − v vᵀ, with |v|² = 2, and leaves v in the row that it has cleared.
  for (let step = 0; step < size - 1; step++) {
    const v = tail(work, step, step);
    const length = norm(v);
    if (length === 0) continue;
    scale(v, 1 / length);
    const sign = v[0] >= 0 ? 1 : -1;
    coupling[step] = -sign * length;
    v[0] += sign;
    scale(v, 1 / Math.sqrt(Math.abs(v[0])));

    const w = v.map((_, i) => dot(v, tail(work, step + 1 + i, step)));
    addScaled(w, -0.5 * dot(v, w), v);
    for (let i = 0; i < v.length; i++) {
      const row = tail(work, step + 1 + i, step);
      for (let j = 0; j < v.length; j++) row[j] -= v[i] * w[j] + w[i] * v[j];
    }
  }

  const basis = Matrix.identity(size);
  for (let step = size - 2; step >= 0; step--) {
    const v = tail(work, step, step);
    for (let i = step + 1; i < size; i++) {
      const row = tail(basis, i, step);
      addScaled(row, -dot(v, row), v);
    }
  }
  return { diagonal: coupling.map((_, i) => work.get(i, i)), coupling, basis };
}

function rotateRows({ data, columns }: Matrix, row: number, cos: number, sin: number): void {
  for (let at = row * columns; at < (row + 1) * columns; at++) {
    const upper = data[at];
    const lower = data[at + columns];
    data[at] = cos * upper + sin * lower;
    data[at + columns] = cos * lower - sin * upper;
  }
}

/** One QR step on the rows from `first` to `last`, as a bulge chased down by rotations. */
function chaseBulge({ diagonal, coupling, basis }: Tridiagonal, first: number, last: number): void {
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const corner = coupling[last - 1];
  const shift =
    diagonal[last] - corner ** 2 / (half + (half >= 0 ? 1 : -1) * Math.hypot(half, corner));
  let kept = diagonal[first] - shift;
  let bulge = coupling[first];
  for (let i = first; i < last; i++) {
    const length = Math.hypot(kept, bulge);
    const cos = length > 0 ? kept / length : 1;
    const sin = length > 0 ? bulge / length : 0;
    if (i > first) coupling[i - 1] = length;
    const turn = sin * (diagonal[i + 1] - diagonal[i]) + 2 * cos * coupling[i];
    diagonal[i] += sin * turn;
    diagonal[i + 1] -= sin * turn;
    coupling[i] = cos * turn - coupling[i];
    rotateRows(basis, i, cos, sin);
    if (i + 1 === last) break;
    kept = coupling[i];
    bulge = sin * coupling[i + 1];
    coupling[i + 1] *= cos;
  }
}

/** Each value is accurate to round-off of the largest. */
export function symmetricEigen(matrix: Matrix): Eigenpairs {
  const size = matrix.rows;
  const tridiagonal = tridiagonalise(matrix);
  const { diagonal, coupling, basis } = tridiagonal;
  const typical = norm(matrix.data) / size;
  const decoupled = (i: number): boolean =>
    Math.abs(coupling[i]) <=
    Number.EPSILON * (typical + Math.abs(diagonal[i]) + Math.abs(diagonal[i + 1]));
  let steps = 0;
  for (let last = size - 1; last > 0;) {
    let first = last;
    while (first > 0 && !decoupled(first - 1)) first--;
    if (first === last) last--;
    else chaseBulge(tridiagonal, first, last);
    if (++steps > MOST_STEPS_EACH * size) throw new RangeError("The eigenvalues did not converge");
  }
  const order = [...diagonal.keys()].sort((a, b) => diagonal[b] - diagonal[a]);
  return {
    values: Float64Array.from(order, (index) => diagonal[index]),
    vectors: Matrix.fromRows(order.map((index) => basis.row(index))),
  };
}
