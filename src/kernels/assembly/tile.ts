// The 4 × 4 register tile of the factorisation and the solves (Goto and van de Geijn, 2008).
// Eight sums, six operands and a product fill the fifteen vector registers that x86-64 leaves.
import { NUMBER, PAIR, TILE_ROW } from "./layout";

/** `from − factor · vector`, rounded after each operation as scalar code would be. */
function minusProduct(from: v128, factor: v128, vector: v128): v128 {
  return f64x2.sub(from, f64x2.mul(factor, vector));
}

/**
 * C ← C − A B for a tile C, four rows A of `depth` columns, and a strip B.
 * The terms leave C one by one and in order, so blocking does not change the rounding: a row that
 * textbook elimination cancels exactly is cancelled here too.
 */
export function subtractFromTile(
  tile: usize,
  tileStride: usize,
  rows: usize,
  rowStride: usize,
  strip: usize,
  depth: usize,
): void {
  if (depth == 0) return;
  const tile1 = tile + tileStride;
  const tile2 = tile1 + tileStride;
  const tile3 = tile2 + tileStride;
  let left0 = v128.load(tile);
  let right0 = v128.load(tile, PAIR);
  let left1 = v128.load(tile1);
  let right1 = v128.load(tile1, PAIR);
  let left2 = v128.load(tile2);
  let right2 = v128.load(tile2, PAIR);
  let left3 = v128.load(tile3);
  let right3 = v128.load(tile3, PAIR);
  // Two terms a pass share their address arithmetic, which otherwise limits the loop.
  do {
    const rows1 = rows + rowStride;
    const rows2 = rows1 + rowStride;
    const rows3 = rows2 + rowStride;
    let left = v128.load(strip);
    let right = v128.load(strip, PAIR);
    let factor = v128.load64_splat(rows);
    left0 = minusProduct(left0, factor, left);
    right0 = minusProduct(right0, factor, right);
    factor = v128.load64_splat(rows1);
    left1 = minusProduct(left1, factor, left);
    right1 = minusProduct(right1, factor, right);
    factor = v128.load64_splat(rows2);
    left2 = minusProduct(left2, factor, left);
    right2 = minusProduct(right2, factor, right);
    factor = v128.load64_splat(rows3);
    left3 = minusProduct(left3, factor, left);
    right3 = minusProduct(right3, factor, right);
    // This exit also keeps V8 from loading both terms at once and running out of registers.
    if (depth == 1) break;
    left = v128.load(strip, TILE_ROW);
    right = v128.load(strip, TILE_ROW + PAIR);
    factor = v128.load64_splat(rows, NUMBER);
    left0 = minusProduct(left0, factor, left);
    right0 = minusProduct(right0, factor, right);
    factor = v128.load64_splat(rows1, NUMBER);
    left1 = minusProduct(left1, factor, left);
    right1 = minusProduct(right1, factor, right);
    factor = v128.load64_splat(rows2, NUMBER);
    left2 = minusProduct(left2, factor, left);
    right2 = minusProduct(right2, factor, right);
    factor = v128.load64_splat(rows3, NUMBER);
    left3 = minusProduct(left3, factor, left);
    right3 = minusProduct(right3, factor, right);
    rows += 2 * NUMBER;
    strip += 2 * TILE_ROW;
    depth -= 2;
  } while (depth != 0);
  v128.store(tile, left0);
  v128.store(tile, right0, PAIR);
  v128.store(tile1, left1);
  v128.store(tile1, right1, PAIR);
  v128.store(tile2, left2);
  v128.store(tile2, right2, PAIR);
  v128.store(tile3, left3);
  v128.store(tile3, right3, PAIR);
}

/** `from − factor · vector`, with the address of a scalar factor. */
function minusMultiple(from: v128, factor: usize, vector: v128): v128 {
  return minusProduct(from, v128.load64_splat(factor), vector);
}

/** C ← L⁻¹ C, where L is the unit lower triangle of the tile `diagonal`. */
export function solveLowerTile(
  tile: usize,
  tileStride: usize,
  diagonal: usize,
  stride: usize,
): void {
  const lower1 = diagonal + stride;
  const lower2 = lower1 + stride;
  const lower3 = lower2 + stride;
  for (let pair = tile; pair < tile + TILE_ROW; pair += PAIR) {
    const row0 = v128.load(pair);
    const row1 = minusMultiple(v128.load(pair + tileStride), lower1, row0);
    let row2 = minusMultiple(v128.load(pair + 2 * tileStride), lower2, row0);
    row2 = minusMultiple(row2, lower2 + NUMBER, row1);
    let row3 = minusMultiple(v128.load(pair + 3 * tileStride), lower3, row0);
    row3 = minusMultiple(row3, lower3 + NUMBER, row1);
    row3 = minusMultiple(row3, lower3 + 2 * NUMBER, row2);
    v128.store(pair + tileStride, row1);
    v128.store(pair + 2 * tileStride, row2);
    v128.store(pair + 3 * tileStride, row3);
  }
}

/** C ← U⁻¹ C for a tile C of a strip, where U is the upper triangle of the tile `diagonal`. */
export function solveUpperTile(tile: usize, diagonal: usize, stride: usize): void {
  const upper1 = diagonal + stride;
  const upper2 = upper1 + stride;
  const upper3 = upper2 + stride;
  for (let pair = tile; pair < tile + TILE_ROW; pair += PAIR) {
    const row3 = f64x2.div(v128.load(pair, 3 * TILE_ROW), v128.load64_splat(upper3, 3 * NUMBER));
    let row2 = minusMultiple(v128.load(pair, 2 * TILE_ROW), upper2 + 3 * NUMBER, row3);
    row2 = f64x2.div(row2, v128.load64_splat(upper2, 2 * NUMBER));
    let row1 = minusMultiple(v128.load(pair, TILE_ROW), upper1 + 3 * NUMBER, row3);
    row1 = minusMultiple(row1, upper1 + 2 * NUMBER, row2);
    row1 = f64x2.div(row1, v128.load64_splat(upper1, NUMBER));
    let row0 = minusMultiple(v128.load(pair), diagonal + 3 * NUMBER, row3);
    row0 = minusMultiple(row0, diagonal + 2 * NUMBER, row2);
    row0 = minusMultiple(row0, diagonal + NUMBER, row1);
    row0 = f64x2.div(row0, v128.load64_splat(diagonal));
    v128.store(pair, row0);
    v128.store(pair, row1, TILE_ROW);
    v128.store(pair, row2, 2 * TILE_ROW);
    v128.store(pair, row3, 3 * TILE_ROW);
  }
}
