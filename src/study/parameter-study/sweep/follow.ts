/** A design curve from whole curves at its ends, and the resonance alone in between. */
import type { CaseRequest, CaseResult } from "../case.ts";
import type { Evaluate } from "../plan.ts";
import type { Placing } from "../targets.ts";

/** A second resonance counts if it reaches this share of the peak, out of a dip this deep. */
const RIVAL = 0.25;
const DIP = 0.9;

/** Whether the curve only falls away on both sides of its half-power band. */
function hasOneResonance({ curves, summary }: CaseResult): boolean {
  const heights = curves?.[0].columns.first;
  if (!heights || !("qualityFactor" in summary)) return false;
  const top = heights.reduce((a, b) => Math.max(a, b));
  const peak = heights.indexOf(top);
  return [heights.slice(peak), heights.slice(0, peak).reverse()].every((side) => {
    let lowest = top;
    return side.every((height) => {
      lowest = Math.min(lowest, height);
      return lowest > Math.SQRT1_2 * top || height < RIVAL * top || DIP * height < lowest;
    });
  });
}

/** Works inwards from both ends, so that two workers have something to do. */
export async function followResonance(
  places: readonly Placing[],
  evaluate: Evaluate,
): Promise<void> {
  const whole = (place: Placing, keepsCurves = false): CaseRequest => ({
    ...place,
    task: { kind: "analysis", keepsCurves },
  });
  const remaining = [...places];
  const takeEnds = (): Placing[] => [...remaining.splice(0, 1), ...remaining.splice(-1)];
  let neighbours = await evaluate(takeEnds().map((place) => whole(place, true)));
  if (!neighbours.every(hasOneResonance))
    await evaluate(remaining.splice(0).map((place) => whole(place)));
  while (remaining.length > 0) {
    neighbours = await evaluate(
      takeEnds().map((place, end) => {
        const { status, summary } = neighbours[end];
        const task = { kind: "resonance", nearHz: summary.peakFrequencyHz } as const;
        return status === "complete" ? { ...place, task } : whole(place);
      }),
    );
  }
}
