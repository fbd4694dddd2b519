import { buildMistuning, type MistuningSpec } from "../../../model/mistuning.ts";
import { meanOf, quantile } from "../../../numerics/statistics/sample.ts";
import type { CaseResult } from "../case.ts";
import { TUNED_ROLE, tunedPeakOf, whiteheadBound } from "../monte-carlo/tuned-wheel.ts";
import type { Conclusion } from "../plan.ts";
import { casesPerTrial, type Goal } from "./schema.ts";

/** Marks an intentional pattern under one of the random mistunings that judge it. */
export const SCATTERED_ROLE = "scattered";

/** From one pattern's cases: its peak, negated if that is to be high; Infinity if it has none. */
export function costOf(goal: Goal, cases: readonly CaseResult[]): number {
  if (cases.length < casesPerTrial(goal) || cases.some(({ status }) => status === "failed")) {
    return Infinity;
  }
  const [own, ...scattered] = cases.map(({ summary }) => summary.peakAmplitude);
  if (goal.find !== "intentional") return goal.find === "worst" ? -own : own;
  if (goal.percentile === undefined) return meanOf(scattered);
  scattered.sort((a, b) => a - b);
  return quantile(scattered, goal.percentile / 100);
}

interface Trial {
  /** The case of the pattern itself. */
  own: CaseResult;
  cost: number;
}

function trialsOf(goal: Goal, cases: readonly CaseResult[]): Trial[] {
  const groups = new Map<string, CaseResult[]>();
  for (const result of cases.filter(({ role }) => role !== TUNED_ROLE)) {
    const key = `${result.lane}.${result.values.trial}`;
    const group = groups.get(key) ?? [];
    group.push(result);
    groups.set(key, group);
  }
  return [...groups.values()]
    .map((group) => ({ own: group[0], cost: costOf(goal, group) }))
    .filter(({ cost }) => cost < Infinity);
}

export function concludePatternSearch(
  goal: Goal,
  blades: number,
  cases: readonly CaseResult[],
): Conclusion {
  const tunedPeakAmplitude = tunedPeakOf(cases);
  if (typeof tunedPeakAmplitude !== "number") return tunedPeakAmplitude;
  const trials = trialsOf(goal, cases);
  if (trials.length === 0) return { summary: { tunedPeakAmplitude }, tables: [], warnings: [] };
  const amplificationOf = ({ cost }: Trial): number => Math.abs(cost) / tunedPeakAmplitude;
  const best = trials.reduce((a, b) => (b.cost < a.cost ? b : a));
  const start = trials.find(({ own }) => own.lane === 1 && own.step === 0);

  const leaders = new Map<number, Trial>();
  const progress = trials.map((trial) => {
    const { restart, trial: number } = trial.own.values;
    const earlier = leaders.get(restart);
    const leader = earlier && earlier.cost <= trial.cost ? earlier : trial;
    leaders.set(restart, leader);
    return [restart, number, amplificationOf(trial), amplificationOf(leader)];
  });
  const { lane, step, settings } = best.own;
  const pattern = buildMistuning(settings["structure.mistuning"] as MistuningSpec)(blades);
  return {
    summary: {
      tunedPeakAmplitude,
      amplification: amplificationOf(best),
      ...(start && { startAmplification: amplificationOf(start) }),
      whiteheadBound: whiteheadBound(blades),
      patterns: trials.length,
    },
    tables: [
      {
        name: "pattern",
        columns: ["blade", "mistuning"],
        rows: pattern.map((value, blade) => [blade + 1, value]),
      },
      {
        name: "trials",
        columns: ["restart", "trial", "amplification", "bestSoFar"],
        rows: progress,
      },
    ],
    warnings: [],
    best: { lane, step },
  };
}
