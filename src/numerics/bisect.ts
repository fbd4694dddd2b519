/** Enough halvings to reach round-off. */
const HALVINGS = 52;

/** Where a rising function passes zero; the nearer end if it does not. */
export function bisect(rising: (x: number) => number, low: number, high: number): number {
  for (let step = 0; step < HALVINGS; step++) {
    const middle = (low + high) / 2;
    if (rising(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
