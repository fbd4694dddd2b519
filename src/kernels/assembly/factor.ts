// P A = L U with partial pivoting, blocked as in Golub and Van Loan (2013), chapter 3.
// Within a block of columns the order is Crout's: a tile is visited once and takes all its updates
// in registers. Finished rows of U are also kept as strips, which the updates read in sequence.
import {
  exchangedRow,
  exchangesOf,
  factorsStride,
  NUMBER,
  paddedSize,
  TILE,
  TILE_ROW,
} from "./layout";
import { moveUp, packStrip } from "./move";
import { factorPanel, panelLength } from "./panel";
import { solveLowerTile, subtractFromTile } from "./tile";

/** Columns eliminated between two updates of the trailing matrix. */
const BLOCK: usize = 96;
/** Columns of the trailing matrix updated together, so that their strips stay in the L2 cache. */
const SWEEP: usize = 512;

/** Numbers of work space that `factor` needs. */
export function factorWorkLength(size: usize): usize {
  return paddedSize(size) * BLOCK + panelLength(paddedSize(size));
}

/** Moves tightly stored rows apart, last first, and extends the matrix by an identity. */
function spreadRows(factors: usize, size: usize): void {
  const stride = factorsStride(size);
  const padded = paddedSize(size);
  for (let row = padded; row-- > 0;) {
    const target = factors + row * stride;
    const filled = row < size ? size : 0;
    moveUp(target, factors + row * size * NUMBER, filled * NUMBER);
    for (let column = filled; column < padded; column++) {
      store<f64>(target + column * NUMBER, column == row ? 1 : 0);
    }
  }
}

/** Where the block's rows of U are packed, for the four columns from `column`. */
function stripAt(strips: usize, column: usize): usize {
  return strips + column * BLOCK * NUMBER;
}

/** Finishes columns `start` to `end` of L and the same rows of U. */
function factorBlock(factors: usize, size: usize, start: usize, end: usize, strips: usize): bool {
  const stride = factorsStride(size);
  const exchanges = exchangesOf(factors, size);
  const panel = stripAt(strips, size);
  for (let first = start; first < end; first += TILE) {
    const depth = first - start;
    for (let row = first; row < size; row += TILE) {
      const rows = factors + row * stride;
      const lower = rows + start * NUMBER;
      subtractFromTile(rows + first * NUMBER, stride, lower, stride, stripAt(strips, first), depth);
    }
    if (!factorPanel(factors, stride, size, first, exchanges, panel)) return false;

    const rows = factors + first * stride;
    for (let column = first + TILE; column < size; column += TILE) {
      const tile = rows + column * NUMBER;
      const strip = stripAt(strips, column);
      subtractFromTile(tile, stride, rows + start * NUMBER, stride, strip, depth);
      solveLowerTile(tile, stride, rows + first * NUMBER, stride);
      packStrip(strip + depth * TILE_ROW, tile, stride, TILE);
    }
  }
  return true;
}

/** A₂₂ ← A₂₂ − L₂₁ U₁₂, after the block of columns `start` to `end`. */
function updateTrailing(
  factors: usize,
  size: usize,
  start: usize,
  end: usize,
  strips: usize,
): void {
  const stride = factorsStride(size);
  for (let sweep = end; sweep < size; sweep += SWEEP) {
    const sweepEnd = min(sweep + SWEEP, size);
    for (let row = end; row < size; row += TILE) {
      const rows = factors + row * stride;
      const lower = rows + start * NUMBER;
      for (let column = sweep; column < sweepEnd; column += TILE) {
        const strip = stripAt(strips, column);
        subtractFromTile(rows + column * NUMBER, stride, lower, stride, strip, end - start);
      }
    }
  }
}

/**
 * Replaces the tightly stored matrix at `factors` by its factors. Returns the sign of the
 * determinant, or 0 at a pivot that is zero or not finite. No product is skipped, so a NaN or an
 * infinity anywhere in the matrix spreads to a pivot and needs no search of its own.
 */
export function factor(factors: usize, size: usize, work: usize): i32 {
  spreadRows(factors, size);
  const padded = paddedSize(size);
  for (let start: usize = 0; start < padded; start += BLOCK) {
    const end = min(start + BLOCK, padded);
    if (!factorBlock(factors, padded, start, end, work)) return 0;
    updateTrailing(factors, padded, start, end, work);
  }
  return determinantSign(factors, size);
}

function determinantSign(factors: usize, size: usize): i32 {
  const exchanges = exchangesOf(factors, size);
  const diagonalStride = factorsStride(size) + NUMBER;
  let flips = 0;
  for (let row: usize = 0; row < size; row++) {
    flips += i32(exchangedRow(exchanges, row) != row);
    flips += i32(load<f64>(factors + row * diagonalStride) < 0);
  }
  return flips & 1 ? -1 : 1;
}
