/** A root between two values of opposite sign, by false position in its Illinois form. */
import type { Work } from "./work.ts";

export interface Sample {
  x: number;
  y: number;
}

const MOST_STEPS = 60;

/** Undefined if |f| does not fall to `tolerance`, as happens where it jumps across zero. */
export function* findRoot(
  f: (x: number) => number,
  first: Sample,
  second: Sample,
  tolerance: number,
): Work<never, number | undefined> {
  let [kept, latest] = [first, second];
  for (let step = 0; step < MOST_STEPS; step++) {
    const x = (kept.x * latest.y - latest.x * kept.y) / (latest.y - kept.y);
    const y = f(x);
    if (Math.abs(y) <= tolerance) return x;
    // Halving the value at an end that stays keeps it from staying for ever.
    kept = y < 0 === latest.y < 0 ? { x: kept.x, y: kept.y / 2 } : latest;
    latest = { x, y };
    yield;
  }
  return undefined;
}
