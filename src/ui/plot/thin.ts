/** In pixels: less than the eye can see, even on a dense screen. */
export const TOLERANCE = 0.2;

/** The point between `first` and `last` that lies farthest from the segment, if it is too far. */
function worstPoint(x: Float64Array, y: Float64Array, first: number, last: number): number {
  const chordX = x[last] - x[first];
  const chordY = y[last] - y[first];
  const squaredLength = chordX * chordX + chordY * chordY || 1;
  let worst = -1;
  let largest = TOLERANCE * TOLERANCE;
  for (let index = first + 1; index < last; index++) {
    const offsetX = x[index] - x[first];
    const offsetY = y[index] - y[first];
    // Measuring to the segment, not to its line, keeps the tip of a fold that doubles back.
    const along = Math.min(Math.max((offsetX * chordX + offsetY * chordY) / squaredLength, 0), 1);
    const squared = (offsetX - along * chordX) ** 2 + (offsetY - along * chordY) ** 2;
    if (squared <= largest) continue;
    largest = squared;
    worst = index;
  }
  return worst;
}

/**
 * The indices that draw a path, given in pixels, to within `TOLERANCE` (Douglas and Peucker, 1973).
 * Each unbroken stretch of finite points gives one list.
 */
export function thin(x: Float64Array, y: Float64Array): number[][] {
  const stretches: number[][] = [];
  for (let first = 0; first < x.length; first++) {
    if (!Number.isFinite(x[first] + y[first])) continue;
    let last = first;
    while (Number.isFinite(x[last + 1] + y[last + 1])) last++;
    const kept = [first];
    const ahead = last > first ? [last] : [];
    while (ahead.length > 0) {
      const next = ahead[ahead.length - 1];
      const worst = worstPoint(x, y, first, next);
      if (worst >= 0) {
        ahead.push(worst);
      } else {
        ahead.pop();
        kept.push(next);
        first = next;
      }
    }
    stretches.push(kept);
  }
  return stretches;
}
