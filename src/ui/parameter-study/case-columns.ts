/** The columns of the table of cases, and the order of its rows. */
import type { CaseResult } from "../../study/parameter-study/case.ts";
import { targetsOf } from "../../study/edits/varied.ts";
import type { Findings } from "../state/case-runner.ts";
import { figureOf } from "./charts/picture.ts";
import { AMPLIFICATION, amplificationOf } from "./charts/statistics.ts";
import { figureMeasure, keysOf, valueMeasure, type Measure } from "./measures.ts";

export interface CaseColumn extends Measure {
  key: string;
  /** NaN where a case has none. */
  valueOf: (result: CaseResult) => number;
}

/** Failed cases first, then those with a warning. */
export const STATUS = "status";
const gravity = ({ status, warnings }: CaseResult): number =>
  status === "failed" ? 0 : warnings?.length ? 1 : 2;

export function caseColumns(findings: Findings): { values: CaseColumn[]; figures: CaseColumn[] } {
  const { study, cases } = findings;
  const values = keysOf(cases, "values").map((name) => ({
    ...valueMeasure(study, name),
    key: `values.${name}`,
    valueOf: (result: CaseResult) => result.values[name] ?? NaN,
  }));
  const isOfWheels = targetsOf(study).length === 0;
  // The reference cases of wheels have figures of their own, which their charts show.
  const ordinary = isOfWheels ? cases.filter(({ role }) => role === undefined) : cases;
  const figures = keysOf(ordinary, "summary")
    .filter((key) => !(isOfWheels && key === "amplification"))
    .map((key) => ({
      ...figureMeasure(study, key),
      key: `summary.${key}`,
      valueOf: (result: CaseResult) => figureOf(result, key),
    }));
  if (isOfWheels) {
    const valueOf = (result: CaseResult): number => amplificationOf(findings, result);
    figures.unshift({ ...AMPLIFICATION, key: "amplification", valueOf });
  }
  return { values, figures };
}

/** Ties go by the parameters, the last one first. Cases without a value come last either way. */
export function sortCases(
  cases: readonly CaseResult[],
  { values, figures }: ReturnType<typeof caseColumns>,
  sortBy: string | null,
  descending: boolean,
): CaseResult[] {
  const chosen =
    sortBy === STATUS
      ? gravity
      : [...values, ...figures].find(({ key }) => key === sortBy)?.valueOf;
  const ties = values.toReversed().map(({ valueOf }) => valueOf);
  const ranked = cases.map((result) => {
    const first = (descending ? -1 : 1) * (chosen?.(result) ?? 0);
    const ranks = [first, ...ties.map((valueOf) => valueOf(result))];
    return { result, ranks: ranks.map((rank) => (Number.isNaN(rank) ? Infinity : rank)) };
  });
  ranked.sort((a, b) => {
    const differing = a.ranks.findIndex((rank, i) => rank !== b.ranks[i]);
    return differing < 0 ? 0 : a.ranks[differing] - b.ranks[differing];
  });
  return ranked.map(({ result }) => result);
}
