// Gaussian elimination with partial pivoting on four columns, from the diagonal down.
// The columns are copied out to lie one after another, so that a vector covers two rows.
import { NUMBER, PAIR, TILE } from "./layout";
import { exchangeNumbers, exchangeRows, firstLanes, secondLanes } from "./move";

/** Numbers of work space for a panel: each column has a tile of slack. */
export function panelLength(rows: usize): usize {
  return (rows + TILE) * TILE;
}

/** Transposes 2 × 2 numbers. */
function transposePairs(
  target: usize,
  targetStride: usize,
  source: usize,
  sourceStride: usize,
): void {
  const first = v128.load(source);
  const second = v128.load(source + sourceStride);
  v128.store(target, firstLanes(first, second));
  v128.store(target + targetStride, secondLanes(first, second));
}

/** Of each lane, the larger of `largest` and the magnitude of `values`; a NaN is passed over. */
function largerMagnitudes(largest: v128, values: v128): v128 {
  return f64x2.pmax(largest, f64x2.abs(values));
}

function largerLane(pair: v128): f64 {
  return f64x2.extract_lane(f64x2.pmax(pair, secondLanes(pair, pair)), 0);
}

/** Copies the panel out, and returns the largest magnitude in its first column. */
function gather(panel: usize, spacing: usize, corner: usize, stride: usize, rows: usize): f64 {
  let largest = f64x2.splat(0);
  for (const end = panel + rows * NUMBER; panel < end; panel += PAIR) {
    inline.always(transposePairs(panel, spacing, corner, stride));
    inline.always(transposePairs(panel + 2 * spacing, spacing, corner + PAIR, stride));
    largest = largerMagnitudes(largest, v128.load(panel));
    corner += 2 * stride;
  }
  // An odd number of rows below a pivot makes the last vector reach past the column's end.
  for (let column: usize = 0; column < TILE; column++) store<f64>(panel + column * spacing, 0);
  return largerLane(largest);
}

function scatter(panel: usize, spacing: usize, corner: usize, stride: usize, rows: usize): void {
  for (const end = panel + rows * NUMBER; panel < end; panel += PAIR) {
    inline.always(transposePairs(corner, stride, panel, spacing));
    inline.always(transposePairs(corner + PAIR, stride, panel + 2 * spacing, spacing));
    corner += 2 * stride;
  }
}

function subtractMultiples(entries: usize, multipliers: v128, upper: v128): v128 {
  const values = f64x2.sub(v128.load(entries), f64x2.mul(multipliers, upper));
  v128.store(entries, values);
  return values;
}

/**
 * Eliminates below `diagonal` in the `later` columns to its right, and returns the largest
 * magnitude left in the next one. It divides, as a reciprocal could overflow and would not cancel
 * a repeated row exactly.
 */
function eliminate(later: usize, diagonal: usize, end: usize, spacing: usize): f64 {
  const pivot = v128.load64_splat(diagonal);
  const upper1 = later > 0 ? v128.load64_splat(diagonal + spacing) : pivot;
  const upper2 = later > 1 ? v128.load64_splat(diagonal + 2 * spacing) : pivot;
  const upper3 = later > 2 ? v128.load64_splat(diagonal + 3 * spacing) : pivot;
  let largest = f64x2.splat(0);
  for (let entries = diagonal + NUMBER; entries < end; entries += PAIR) {
    const multipliers = f64x2.div(v128.load(entries), pivot);
    v128.store(entries, multipliers);
    if (later > 0) {
      const next = inline.always(subtractMultiples(entries + spacing, multipliers, upper1));
      largest = largerMagnitudes(largest, next);
    }
    if (later > 1) inline.always(subtractMultiples(entries + 2 * spacing, multipliers, upper2));
    if (later > 2) inline.always(subtractMultiples(entries + 3 * spacing, multipliers, upper3));
  }
  return largerLane(largest);
}

/**
 * Factors the columns from `first`, exchanging whole rows of the matrix and noting them in
 * `exchanges`. Returns false if a column offers no finite pivot other than zero.
 */
export function factorPanel(
  factors: usize,
  stride: usize,
  size: usize,
  first: usize,
  exchanges: usize,
  panel: usize,
): bool {
  const rows = size - first;
  const spacing = (rows + TILE) * NUMBER;
  const top = factors + first * stride;
  let largest = gather(panel, spacing, top + first * NUMBER, stride, rows);
  for (let step: usize = 0; step < TILE; step++) {
    if (largest == 0 || largest == Infinity) return false;
    const column = panel + step * spacing;
    let best = step;
    while (abs(load<f64>(column + best * NUMBER)) != largest) best++;
    store<usize>(exchanges + (first + step) * NUMBER, first + best);
    if (best != step) {
      exchangeRows(top + step * stride, top + best * stride, size * NUMBER);
      for (let each = panel; each < panel + TILE * spacing; each += spacing) {
        exchangeNumbers(each + step * NUMBER, each + best * NUMBER);
      }
    }
    const diagonal = column + step * NUMBER;
    const end = column + rows * NUMBER;
    if (step == 0) largest = inline.always(eliminate(3, diagonal, end, spacing));
    else if (step == 1) largest = inline.always(eliminate(2, diagonal, end, spacing));
    else if (step == 2) largest = inline.always(eliminate(1, diagonal, end, spacing));
    else inline.always(eliminate(0, diagonal, end, spacing));
  }
  scatter(panel, spacing, top + first * NUMBER, stride, rows);
  return true;
}
