// X = U⁻¹ L⁻¹ P B, one strip of four right-hand sides at a time.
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
import { exchangeRows } from "./move";
import { solveLowerTile, solveUpperTile, subtractFromTile } from "./tile";

function solveStrip(factors: usize, size: usize, strip: usize): void {
  const stride = factorsStride(size);
  const exchanges = exchangesOf(factors, size);
  for (let row: usize = 0; row < size; row++) {
    const other = exchangedRow(exchanges, row);
    exchangeRows(strip + row * TILE_ROW, strip + other * TILE_ROW, TILE_ROW);
  }
  for (let row: usize = 0; row < size; row += TILE) {
    const tile = strip + row * TILE_ROW;
    const rows = factors + row * stride;
    subtractFromTile(tile, TILE_ROW, rows, stride, strip, row);
    solveLowerTile(tile, TILE_ROW, rows + row * NUMBER, stride);
  }
  for (let solved = size; solved > 0; solved -= TILE) {
    const row = solved - TILE;
    const tile = strip + row * TILE_ROW;
    const diagonal = factors + row * (stride + NUMBER);
    const known = strip + solved * TILE_ROW;
    subtractFromTile(tile, TILE_ROW, diagonal + TILE_ROW, stride, known, size - solved);
    solveUpperTile(tile, diagonal, stride);
  }
}

/** Copies up to four columns between matrices of different strides. */
function copyColumns(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
  rows: usize,
  width: usize,
): void {
  for (let row: usize = 0; row < rows; row++) {
    if (width == TILE) {
      v128.store(target, v128.load(source));
      v128.store(target, v128.load(source, PAIR), PAIR);
    } else {
      for (let offset: usize = 0; offset < width * NUMBER; offset += NUMBER) {
        store<f64>(target + offset, load<f64>(source + offset));
      }
    }
    target += targetStride;
    source += sourceStride;
  }
}

/** Solves in place for the `count` columns; `strip` is work space of four padded columns. */
export function solveMany(
  factors: usize,
  size: usize,
  columns: usize,
  count: usize,
  strip: usize,
): void {
  const padded = paddedSize(size);
  const stride = count * NUMBER;
  for (let column: usize = 0; column < count; column += TILE) {
    const width = min(TILE, count - column);
    const source = columns + column * NUMBER;
    memory.fill(strip, 0, padded * TILE_ROW);
    copyColumns(strip, TILE_ROW, source, stride, size, width);
    solveStrip(factors, padded, strip);
    copyColumns(source, stride, strip, TILE_ROW, size, width);
  }
}
