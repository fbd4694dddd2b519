/** A pattern search's progress, and the pattern that it has found. */
import { caseKey, type CaseResult } from "../../../study/parameter-study/case.ts";
import type { Findings } from "../../state/case-runner.ts";
import { percent, plain, written } from "../measures.ts";
import { rowsOf } from "../tables.ts";
import {
  ACCENT,
  groupBy,
  seriesColour,
  SOFT,
  type Mark,
  type Picture,
  type Spot,
  type Trace,
} from "./picture.ts";
import { AMPLIFICATION } from "./statistics.ts";

const MOST_KEYS = 7;
const HALF_BAR = 0.4;

export function bestCase({ cases, conclusion: { best } }: Findings): CaseResult | undefined {
  return best && cases.find((result) => caseKey(result) === caseKey(best));
}

export function searchProgress(findings: Findings): Picture {
  const { cases, conclusion } = findings;
  const best = bestCase(findings);
  const trials = rowsOf(conclusion, "trials");
  const nameOf = ({ restart, trial }: Record<string, number>): string => `${restart}.${trial}`;
  const casesOf = groupBy(cases, ({ values }) => nameOf(values));
  const marks = trials.flatMap((row): Mark[] => {
    const result = casesOf.get(nameOf(row))?.[0];
    const reading = `amplification ${written(row.amplification, AMPLIFICATION)}`;
    return result ? [{ at: [row.trial, row.amplification], result, reading }] : [];
  });
  const searches = [...groupBy(trials, ({ restart }) => restart)].map(([restart, rows]) => ({
    name: `Search ${restart}, best so far`,
    spots: rows.map(({ trial, bestSoFar }): Spot => [trial, bestSoFar]),
    colour: seriesColour(restart - 1),
    look: "line" as const,
  }));
  const tried: Trace = { spots: marks.map(({ at }) => at), colour: SOFT, look: "dots" };
  const failed = cases
    .filter(({ status, values }) => status === "failed" && "trial" in values)
    .map((result): Mark => ({ at: [result.values.trial, NaN], result, reading: "" }));
  return {
    x: { ...plain("Trial"), log: false, reaches: [1, ...failed.map(({ at }) => at[0])] },
    y: { ...AMPLIFICATION, log: false },
    boxes: [],
    traces: [tried, ...searches],
    marks: [...marks, ...failed],
    keys: [{ ...tried, name: "Patterns tried" }, ...(searches.length > MOST_KEYS ? [] : searches)],
    best: best && { name: "Pattern found", result: best },
  };
}

export function patternFound(findings: Findings): Picture {
  const blades = rowsOf(findings.conclusion, "pattern");
  const result = bestCase(findings);
  const stiffness = percent("Change of stiffness");
  return {
    x: { ...plain("Blade"), log: false },
    y: { ...stiffness, log: false },
    boxes: blades.map(({ blade, mistuning }) => ({
      from: [blade - HALF_BAR, 0],
      to: [blade + HALF_BAR, mistuning],
      colour: mistuning > 0 ? ACCENT : seriesColour(1),
    })),
    traces: [],
    marks: blades.flatMap(({ blade, mistuning }): Mark[] => {
      const reading = `blade ${blade} by ${written(mistuning, stiffness)}`;
      return result ? [{ at: [blade, mistuning], result, reading, isColumn: true }] : [];
    }),
    keys: [
      { name: "Stiffer", colour: ACCENT, look: "box" },
      { name: "Softer", colour: seriesColour(1), look: "box" },
    ],
  };
}
