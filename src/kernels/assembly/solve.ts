// x = U⁻¹ L⁻¹ P b for one vector, four rows at a time.
import {
  exchangedRow,
  exchangesOf,
  factorsStride,
  NUMBER,
  paddedSize,
  PAIR,
  TILE,
  TILE_ROW,
} from "./layout";
import { exchangeNumbers, firstLanes, secondLanes } from "./move";

/** The sums of the lanes of `first` and of `second`. */
function laneSums(first: v128, second: v128): v128 {
  return f64x2.add(firstLanes(first, second), secondLanes(first, second));
}

/** Two partial sums of the product of four numbers at `row` with `left` and `right`. */
function partialDot(row: usize, left: v128, right: v128): v128 {
  return f64x2.add(f64x2.mul(v128.load(row), left), f64x2.mul(v128.load(row, PAIR), right));
}

/** y ← y − A x, for four rows A of `length` columns. */
function subtractDots(
  target: usize,
  rows: usize,
  stride: usize,
  vector: usize,
  length: usize,
): void {
  let sum0 = f64x2.splat(0);
  let sum1 = sum0;
  let sum2 = sum0;
  let sum3 = sum0;
  for (const end = vector + length * NUMBER; vector < end; vector += TILE_ROW) {
    const left = v128.load(vector);
    const right = v128.load(vector, PAIR);
    sum0 = f64x2.add(sum0, inline.always(partialDot(rows, left, right)));
    sum1 = f64x2.add(sum1, inline.always(partialDot(rows + stride, left, right)));
    sum2 = f64x2.add(sum2, inline.always(partialDot(rows + 2 * stride, left, right)));
    sum3 = f64x2.add(sum3, inline.always(partialDot(rows + 3 * stride, left, right)));
    rows += TILE_ROW;
  }
  v128.store(target, f64x2.sub(v128.load(target), laneSums(sum0, sum1)));
  v128.store(target, f64x2.sub(v128.load(target, PAIR), laneSums(sum2, sum3)), PAIR);
}

function at(row: usize, column: usize): f64 {
  return load<f64>(row + column * NUMBER);
}

function solveLowerFour(target: usize, row0: usize, stride: usize): void {
  const row1 = row0 + stride;
  const row2 = row1 + stride;
  const row3 = row2 + stride;
  const x0 = at(target, 0);
  const x1 = at(target, 1) - at(row1, 0) * x0;
  const x2 = at(target, 2) - at(row2, 0) * x0 - at(row2, 1) * x1;
  const x3 = at(target, 3) - at(row3, 0) * x0 - at(row3, 1) * x1 - at(row3, 2) * x2;
  v128.store(target, f64x2(x0, x1));
  v128.store(target, f64x2(x2, x3), PAIR);
}

function solveUpperFour(target: usize, row0: usize, stride: usize): void {
  const row1 = row0 + stride;
  const row2 = row1 + stride;
  const row3 = row2 + stride;
  const x3 = at(target, 3) / at(row3, 3);
  const x2 = (at(target, 2) - at(row2, 3) * x3) / at(row2, 2);
  const x1 = (at(target, 1) - at(row1, 3) * x3 - at(row1, 2) * x2) / at(row1, 1);
  const x0 = (at(target, 0) - at(row0, 3) * x3 - at(row0, 2) * x2 - at(row0, 1) * x1) / at(row0, 0);
  v128.store(target, f64x2(x0, x1));
  v128.store(target, f64x2(x2, x3), PAIR);
}

/** Solves in place; `vector` must have room for the padded size. */
export function solve(factors: usize, size: usize, vector: usize): void {
  const padded = paddedSize(size);
  const stride = factorsStride(size);
  const exchanges = exchangesOf(factors, size);
  for (let row = size; row < padded; row++) store<f64>(vector + row * NUMBER, 0);
  for (let row: usize = 0; row < size; row++) {
    exchangeNumbers(vector + row * NUMBER, vector + exchangedRow(exchanges, row) * NUMBER);
  }
  for (let row: usize = 0; row < padded; row += TILE) {
    const target = vector + row * NUMBER;
    const rows = factors + row * stride;
    subtractDots(target, rows, stride, vector, row);
    solveLowerFour(target, rows + row * NUMBER, stride);
  }
  for (let solved = padded; solved > 0; solved -= TILE) {
    const row = solved - TILE;
    const target = vector + row * NUMBER;
    const diagonal = factors + row * (stride + NUMBER);
    subtractDots(target, diagonal + TILE_ROW, stride, target + TILE_ROW, padded - solved);
    solveUpperFour(target, diagonal, stride);
  }
}
