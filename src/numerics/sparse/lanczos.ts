/**
 * The lowest modes of K φ = λ M φ by shift-invert block Lanczos (Grimes, Lewis and Simon, 1994).
 *
 * The operator (K + σM)⁻¹ M is symmetric in M's inner product, and its largest eigenvalues are
 * θ = 1 / (λ + σ). Each block is its image of the one before, made orthogonal to all earlier ones.
 */
import { Matrix } from "../matrix.ts";
import { multiply } from "../multiply.ts";
import { seededRandom } from "../random.ts";
import { symmetricEigen } from "../symmetric-eigen.ts";
import { addScaled, dot } from "../vector.ts";
import type { Work } from "../work.ts";
import { applySparse } from "./algebra.ts";
import { combinations, innerProducts, rowsOf, transpose } from "./long-vectors.ts";
import { solveSparse, type SparseFactor } from "./sparse-cholesky.ts";
import type { SparseMatrix } from "./sparse-matrix.ts";

export interface ModeSearch {
  count: number;
  /** The σ in the factored matrix. It must be positive where K has rigid-body modes. */
  shift?: number;
  /** Of each residual, relative to θ. The eigenvalues' error is about its square. */
  tolerance?: number;
  /** An eigenvalue is sure to be found as often as it is repeated, up to this many times. */
  blockSize?: number;
}

export interface SparseModes {
  /** λ, lowest first. There are fewer than were asked for only if no more exist. */
  values: Float64Array;
  /** One in each row, with unit modal mass. */
  shapes: Matrix;
}

/** A squared length below this share of the block's largest is lost in round-off. */
const NEGLIGIBLE = 1e-14;

/** Makes vectors orthonormal to `basis` and each other, and drops those that depend on the rest. */
export function* orthonormalise(
  vectors: Matrix,
  basis: Matrix,
  mass: SparseMatrix,
): Work<never, Matrix> {
  let block = vectors.clone();
  // The second pass removes what round-off has left of the first.
  for (let pass = 0; pass < 2; pass++) {
    const overlaps = yield* innerProducts(basis, yield* applySparse(mass, block));
    addScaled(block.data, -1, (yield* combinations(transpose(overlaps), basis)).data);
    const gram = yield* innerProducts(block, yield* applySparse(mass, block));
    const { values, vectors: axes } = symmetricEigen(gram);
    const removed = dot(overlaps.data, overlaps.data);
    const floor = NEGLIGIBLE * (values[0] + NEGLIGIBLE * removed);
    // What shrinks again in the second pass was round-off from the start.
    const kept = values.filter((value) => value > (pass === 0 ? floor : 0.25));
    const weights = Matrix.build(
      kept.length,
      block.rows,
      (i, j) => axes.get(i, j) / Math.sqrt(kept[i]),
    );
    block = yield* combinations(weights, block);
  }
  return block;
}

/** Appends rows, in the spare room of the matrix's buffer while that lasts. */
function extended(basis: Matrix, block: Matrix): Matrix {
  const length = basis.data.length + block.data.length;
  let room = new Float64Array(basis.data.buffer);
  if (room.length < length) {
    room = new Float64Array(2 * length);
    room.set(basis.data);
  }
  room.set(block.data, basis.data.length);
  return new Matrix(basis.rows + block.rows, basis.columns, room.subarray(0, length));
}

/** `factor` is that of K + σM. M may be singular. */
export function* lowestModes(
  factor: SparseFactor,
  mass: SparseMatrix,
  { count, shift = 0, tolerance = 1e-6, blockSize = 8 }: ModeSearch,
): Work<never, SparseModes> {
  const random = seededRandom(1);
  function* operate(vectors: Matrix): Work<never, Matrix> {
    return yield* solveSparse(factor, yield* applySparse(mass, vectors));
  }
  let basis = new Matrix(0, factor.size);
  function* freshBlock(size: number): Work<never, Matrix> {
    const noise = Matrix.build(size, factor.size, () => random() - 0.5);
    const unexplored = yield* orthonormalise(noise, basis, mass);
    return yield* orthonormalise(yield* operate(unexplored), basis, mass);
  }

  /** Row j holds the operator's entries between vector j and the vectors up to its own block. */
  const entries: Float64Array[] = [];
  let block = yield* freshBlock(blockSize);
  while (true) {
    basis = extended(basis, block);
    const images = yield* operate(block);
    const momenta = yield* applySparse(mass, images);
    const overlaps = transpose(yield* innerProducts(basis, momenta));
    for (let row = 0; row < block.rows; row++) entries.push(overlaps.row(row));
    const next = yield* orthonormalise(images, basis, mass);
    const coupling = yield* innerProducts(momenta, next);
    const size = basis.rows;
    const latest = size - block.rows;
    block = next.rows === 0 && size < count ? yield* freshBlock(blockSize) : next;
    if (size < 2 * count && block.rows > 0) continue;

    const ritz = symmetricEigen(
      Matrix.build(size, size, (i, j) => entries[Math.max(i, j)][Math.min(i, j)]),
    );
    const weights = rowsOf(ritz.vectors, 0, count);
    const thetas = ritz.values.slice(0, count);
    const tails = Matrix.build(weights.rows, coupling.rows, (i, j) => weights.get(i, latest + j));
    const residuals = multiply(tails, coupling);
    if (thetas.every((theta, mode) => Math.hypot(...residuals.row(mode)) <= tolerance * theta)) {
      const values = thetas.map((theta) => 1 / theta - shift);
      return { values, shapes: yield* combinations(weights, basis) };
    }
  }
}
