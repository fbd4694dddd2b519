/** A design is one value for each parameter, with a case for each combination of conditions. */
import type { Study } from "../../schema.ts";
import type { CaseResult } from "../case.ts";
import { valueBetween } from "../parameter.ts";
import { combinations, valuesOf } from "../targets.ts";
import type { OptimisationSpec, Variable } from "./schema.ts";

/** Marks the cases that only outline the band, once the best design is settled. */
export const BAND_ROLE = "band";

export interface Design {
  values: number[];
  /** The objective of its worst case, negated if that is to be high; Infinity if it has none. */
  cost: number;
  worst: CaseResult;
}

export function valueAt({ min, max, scale }: Variable, share: number): number {
  return valueBetween(min, max, share, scale === "log");
}

export function shareOf({ min, max, scale }: Variable, value: number): number {
  return scale === "log"
    ? Math.log(value / min) / Math.log(max / min)
    : (value - min) / (max - min);
}

export function conditionsOf({ conditions }: OptimisationSpec, study: Study): number[][] {
  return combinations(conditions.map((condition) => valuesOf(study, condition)));
}

function costOf({ objective, goal }: OptimisationSpec, { summary }: CaseResult): number {
  if (!Object.hasOwn(summary, objective)) return Infinity;
  return goal === "minimise" ? summary[objective] : -summary[objective];
}

/** Those designs whose `conditions` cases are all there, in the order of the cases. */
export function designsOf(
  spec: OptimisationSpec,
  conditions: number,
  cases: readonly CaseResult[],
): Design[] {
  const found = new Map<string, Design & { count: number }>();
  for (const result of cases) {
    const values = spec.parameters.map(({ name }) => result.values[name]);
    const own = { values, cost: costOf(spec, result), worst: result };
    const earlier = found.get(values.join());
    const worse = earlier && earlier.cost >= own.cost ? earlier : own;
    found.set(values.join(), { ...worse, count: (earlier?.count ?? 0) + 1 });
  }
  return [...found.values()].filter(({ count }) => count >= conditions);
}

export function bestOf(designs: readonly Design[]): Design | undefined {
  return designs
    .filter(({ cost, worst }) => cost < Infinity && worst.role !== BAND_ROLE)
    .reduce<Design | undefined>(
      (best, next) => (best && best.cost <= next.cost ? best : next),
      undefined,
    );
}

/** Where the band ends on one side: its last design, and the first one beyond if there is any. */
export interface Edge {
  inside: Design;
  outside?: Design;
}

export function limitOf({ band }: OptimisationSpec, best: Design): number {
  return best.cost + band * Math.abs(best.cost);
}

/** Along one parameter, with the others at their best. */
export function edgeOf(
  designs: readonly Design[],
  best: Design,
  limit: number,
  axis: number,
  side: 1 | -1,
): Edge {
  const distance = ({ values }: Design): number => side * (values[axis] - best.values[axis]);
  const ray = designs
    .filter(({ values }) => values.every((value, i) => i === axis || value === best.values[i]))
    .filter((design) => distance(design) > 0)
    .sort((a, b) => distance(a) - distance(b));
  const outside = ray.find(({ cost }) => cost > limit);
  const within = outside ? ray.slice(0, ray.indexOf(outside)) : ray;
  return { inside: within.at(-1) ?? best, outside };
}
