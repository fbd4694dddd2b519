/** Finds the point that the pointer or a key asks for. */
import type { Curve } from "../../../analysis/result.ts";
import type { Frame } from "../../plot/frame.ts";
import type { Scene } from "../chart/layers.ts";
import { isCrossings } from "../diagram/crossings.ts";

export interface Place {
  curve: number;
  index: number;
}

/** Height counts for little: enough to choose among the branches of a fold, and no more. */
const HEIGHT_WEIGHT = 0.25;
/** In pixels: a crossing wins over a point of its own curve that is nearer by this much. */
const CROSSING_PULL = 10;
const PAGES = 20;

export function nearestPlace(
  { plan, solution }: Scene,
  frame: Frame,
  x: number,
  y: number,
): Place | undefined {
  const under = frame.rows.findIndex(({ start }) => y <= start);
  const row = under < 0 ? frame.rows.length - 1 : under;
  const positions = plan.positionsOf(solution);
  const weight = plan.diagram ? 1 : plan.discrete ? 0 : HEIGHT_WEIGHT;
  const pulls = solution.curves.map((curve) => (isCrossings(curve) ? CROSSING_PULL : 0));
  let nearest: Place | undefined;
  let least = Infinity;
  for (const { values } of plan.subplots[row].seriesOf(solution)) {
    values.forEach((column, curve) =>
      column.forEach((value, index) => {
        const pixel = frame.rows[row].toPixel(value);
        const rise = (Number.isFinite(pixel) ? pixel : frame.rows[row].start) - y;
        const run = frame.x.toPixel(positions[curve][index]) - x;
        const distance = Math.hypot(run, weight * rise) - pulls[curve];
        if (!(distance < least)) return;
        least = distance;
        nearest = { curve, index };
      }),
    );
  }
  return nearest;
}

export function countPoints(curves: readonly Curve[]): number {
  return curves.reduce((sum, { points }) => sum + points.length, 0);
}

/** Counts the points of all curves in path order, from 0. */
export function rankOf(curves: readonly Curve[], { curve, index }: Place): number {
  return countPoints(curves.slice(0, curve)) + index;
}

/** Undefined for a key that does not move the point. */
export function placeAfterKey(
  curves: readonly Curve[],
  from: Place,
  key: string,
): Place | undefined {
  const count = countPoints(curves);
  const page = Math.max(Math.round(count / PAGES), 2);
  const steps: Partial<Record<string, number>> = {
    ArrowRight: 1,
    ArrowUp: 1,
    ArrowLeft: -1,
    ArrowDown: -1,
    PageUp: page,
    PageDown: -page,
    Home: -count,
    End: count,
  };
  const step = steps[key];
  if (step === undefined) return undefined;
  let index = Math.min(Math.max(rankOf(curves, from) + step, 0), count - 1);
  let curve = 0;
  while (index >= curves[curve].points.length) index -= curves[curve++].points.length;
  return { curve, index };
}
