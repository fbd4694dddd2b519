// Gaussian elimination with partial pivoting on four columns, from the diagonal down.
import { NUMBER, PAIR, TILE, TILE_ROW } from "./layout";

export function exchangeRows(first: usize, second: usize, bytes: usize): void {
  for (const end = first + bytes; first < end; first += TILE_ROW) {
    const left = v128.load(first);
    const right = v128.load(first, PAIR);
    v128.store(first, v128.load(second));
    v128.store(first, v128.load(second, PAIR), PAIR);
    v128.store(second, left);
    v128.store(second, right, PAIR);
    second += TILE_ROW;
  }
}

function largestInColumn(top: usize, end: usize, stride: usize): usize {
  let best = top;
  let largest: f64 = 0;
  for (let entry = top; entry < end; entry += stride) {
    const magnitude = abs(load<f64>(entry));
    if (magnitude > largest) {
      largest = magnitude;
      best = entry;
    }
  }
  return best;
}

export function factorPanel(
  factors: usize,
  stride: usize,
  size: usize,
  first: usize,
  exchanges: usize,
): bool {
  const end = factors + size * stride;
  for (let step: usize = 0; step < TILE; step++) {
    const row = first + step;
    const diagonal = factors + row * (stride + NUMBER);
    const best = largestInColumn(diagonal, end, stride);
    const pivot = load<f64>(best);
    if (pivot == 0 || !isFinite(pivot)) return false;
    const other = (best - factors) / stride;
    store<usize>(exchanges + row * NUMBER, other);
    if (other != row) exchangeRows(factors + row * stride, factors + other * stride, size * NUMBER);
    for (let entry = diagonal + stride; entry < end; entry += stride) {
      const multiplier = load<f64>(entry) / pivot;
      store<f64>(entry, multiplier);
      for (let offset = NUMBER; offset < (TILE - step) * NUMBER; offset += NUMBER) {
        store<f64>(
          entry + offset,
          load<f64>(entry + offset) - multiplier * load<f64>(diagonal + offset),
        );
      }
    }
  }
  return true;
}
