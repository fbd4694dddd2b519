/**
 * All eigenpairs of a symmetric matrix: Householder reflections make it tridiagonal, and implicit
 * QR steps with Wilkinson's shift make that diagonal (Golub and Van Loan, section 8.3).
 *
 * It runs before every sweep, so every loop here walks along rows, which is several times as fast
 * as a general library's.
 */
import { Matrix } from "./matrix.ts";
import { norm, scale } from "./vector.ts";

export interface Eigenpairs {
  /** Largest first. */
  values: Float64Array;
  /** One unit vector in each row. */
  vectors: Matrix;
}

/** T = Qᵀ A Q, and `basis` is Qᵀ times the probes. */
interface Tridiagonal {
  diagonal: Float64Array;
  /** Entry i couples i and i + 1. */
  coupling: Float64Array;
  basis: Matrix;
}

/** Two steps for each eigenvalue are usual; only a NaN takes this many. */
const MOST_STEPS_EACH = 30;

/** A ← H A H for H = I − v vᵀ on the rows and columns from `first`, in the upper triangle alone. */
function reflect(
  { data, rows: size }: Matrix,
  v: Float64Array,
  first: number,
  w: Float64Array,
): void {
  w.fill(0);
  let curvature = 0;
  for (let i = first; i < size; i++) {
    const start = i * size;
    const own = v[i];
    let sum = data[start + i] * own;
    for (let j = i + 1; j < size; j++) {
      const entry = data[start + j];
      sum += entry * v[j];
      w[j] += entry * own;
    }
    w[i] += sum;
    curvature += own * w[i];
  }
  for (let i = first; i < size; i++) w[i] -= 0.5 * curvature * v[i];
  for (let i = first; i < size; i++) {
    const start = i * size;
    const a = v[i];
    const b = w[i];
    for (let j = i; j < size; j++) data[start + j] -= a * w[j] + b * v[j];
  }
}

/** B ← H B */
function reflectRows(
  { data, rows, columns }: Matrix,
  v: Float64Array,
  first: number,
  sums: Float64Array,
): void {
  sums.fill(0);
  for (let i = first; i < rows; i++) {
    const own = v[i];
    for (let j = 0, at = i * columns; j < columns; j++, at++) sums[j] += own * data[at];
  }
  for (let i = first; i < rows; i++) {
    const own = v[i];
    for (let j = 0, at = i * columns; j < columns; j++, at++) data[at] -= own * sums[j];
  }
}

function tridiagonalise(matrix: Matrix, probes: Matrix): Tridiagonal {
  const size = matrix.rows;
  const work = matrix.clone();
  const basis = probes.clone();
  const coupling = new Float64Array(size);
  const [w, sums] = [new Float64Array(size), new Float64Array(basis.columns)];

  // Each step applies I − v vᵀ, with |v|² = 2, and leaves v in the row that it has cleared.
  for (let step = 0; step < size - 1; step++) {
    const row = work.row(step);
    const v = row.subarray(step + 1);
    const length = norm(v);
    if (length === 0) continue;
    scale(v, 1 / length);
    const sign = v[0] >= 0 ? 1 : -1;
    coupling[step] = -sign * length;
    v[0] += sign;
    scale(v, 1 / Math.sqrt(Math.abs(v[0])));
    reflect(work, row, step + 1, w);
    reflectRows(basis, row, step + 1, sums);
  }
  return { diagonal: coupling.map((_, i) => work.get(i, i)), coupling, basis };
}

/** `Math.hypot` is several times as slow, and needed only where a square leaves the range. */
function hypotenuse(a: number, b: number): number {
  const length = Math.sqrt(a * a + b * b);
  return length > 1e-150 && length < 1e150 ? length : Math.hypot(a, b);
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
    const length = hypotenuse(kept, bulge);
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

/**
 * Each value is accurate to round-off of the largest. With `probes`, the vectors are given only by
 * their products with its columns, which is quicker if those are few.
 */
export function symmetricEigen(matrix: Matrix, probes = Matrix.identity(matrix.rows)): Eigenpairs {
  const size = matrix.rows;
  const tridiagonal = tridiagonalise(matrix, probes);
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
