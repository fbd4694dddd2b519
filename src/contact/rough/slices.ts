/**
 * Microslip by slices (Sextro 2007, Eq. 5.2-33). The asperities that touch at the penetration x are
 * pressed by u − x, so the late ones slip first. Those that touch before x carry
 *
 *     P(x, u) = f(x) + h(x) (u − x)   for u ≥ x,   and f(u) before.
 *
 * A slice holds the asperities between two heights, with a spring and a slider of its own.
 */
import { reaching, type BearingCurve } from "./bearing-curve.ts";

/** A height x with h(x) and f(x). */
interface Level {
  height: number;
  area: number;
  force: number;
}

export interface Slice {
  /** Its share of the whole area, and so of the stiffness. */
  area: number;
  /** Its part of f(u). */
  force(u: number): number;
  /** The slope of that. */
  slope(u: number): number;
}

const ROUND_OFF = 1e-14;

function levelAt(curve: BearingCurve, area: number): Level {
  const height = reaching((u) => curve.area(u), area);
  return { height, area, force: curve.force(height) };
}

function slicesBetween(curve: BearingCurve, levels: readonly Level[]): Slice[] {
  const carried = ({ height, area, force }: Level, u: number): number =>
    u < height ? curve.force(u) : force + area * (u - height);
  const bearing = ({ height, area }: Level, u: number): number =>
    u < height ? curve.area(u) : area;
  return levels.slice(1).map((top, index) => {
    const bottom = levels[index];
    return {
      area: top.area - bottom.area,
      force(u) {
        const below = carried(bottom, u);
        const own = carried(top, u) - below;
        return own > ROUND_OFF * below ? own : 0;
      },
      slope: (u) => bearing(top, u) - bearing(bottom, u),
    };
  });
}

const restLevel = (curve: BearingCurve, rest: number): Level => ({
  height: rest,
  area: curve.area(rest),
  force: curve.force(rest),
});

const UNTOUCHED: Level = { height: -Number.MAX_VALUE, area: 0, force: 0 };

/** `count` slices of equal area that together touch at the penetration `rest`. */
export function touchingSlices(curve: BearingCurve, rest: number, count: number): Slice[] {
  const area = curve.area(rest);
  if (area === 0) return [];
  if (count === 1) return [{ area, force: (u) => curve.force(u), slope: (u) => curve.area(u) }];
  const inner = Array.from({ length: count - 1 }, (_, k) =>
    levelAt(curve, (area * (k + 1)) / count),
  );
  return slicesBetween(curve, [UNTOUCHED, ...inner, restLevel(curve, rest)]);
}

/** `count` slices that touch beyond `rest`, each of which enlarges the area by the same factor. */
export function laterSlices(curve: BearingCurve, rest: number, count: number): Slice[] {
  const first = restLevel(curve, rest);
  if (first.area === 1) return [];
  const later = Array.from({ length: count }, (_, k) =>
    levelAt(curve, first.area ** (1 - (k + 1) / count)),
  );
  return slicesBetween(curve, [first, ...later]);
}
