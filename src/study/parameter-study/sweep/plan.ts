import type { Summary } from "../../../analysis/result.ts";
import type { Study } from "../../schema.ts";
import type { CaseResult } from "../case.ts";
import type { Conclusion, Plan } from "../plan.ts";
import { combinations, placer, valuesOf } from "../targets.ts";
import type { SweepSpec } from "./schema.ts";

/** More curves than this cannot be told apart in a chart, and would make memory grow. */
export const MOST_CURVES = 400;

/** The case with the lowest peak, if the analysis has peaks. */
function conclude(cases: readonly CaseResult[]): Conclusion {
  const peaked = cases.filter(({ summary }) => "peakAmplitude" in summary);
  if (peaked.length === 0) return { summary: {}, tables: [], warnings: [] };
  const peak = ({ summary }: CaseResult): number => summary.peakAmplitude;
  const lowest = peaked.reduce((a, b) => (peak(b) < peak(a) ? b : a));
  const highest = peaked.reduce((a, b) => (peak(b) > peak(a) ? b : a));
  const summary: Summary = {
    lowestPeakAmplitude: peak(lowest),
    highestPeakAmplitude: peak(highest),
  };
  return { summary, tables: [], warnings: [], best: { lane: lowest.lane, step: lowest.step } };
}

export function planSweep({ parameters }: SweepSpec, study: Study): Plan {
  const grid = combinations(parameters.map((parameter) => valuesOf(study, parameter)));
  const place = placer(study, parameters);
  const task = { kind: "analysis", keepsCurves: grid.length <= MOST_CURVES } as const;
  return {
    lanes: grid.length,
    expectedCases: grid.length,
    async runLane(lane, evaluate) {
      await evaluate([{ ...place(grid[lane]), task }]);
    },
    conclude,
  };
}
