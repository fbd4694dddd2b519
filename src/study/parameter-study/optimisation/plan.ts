/** A coarse grid over the bounds, a local search from its best design, and then the band. */
import { minimise, type Place } from "../../../numerics/optimise/minimise.ts";
import type { Study } from "../../schema.ts";
import type { CaseRequest, CaseResult } from "../case.ts";
import type { Evaluate, Plan } from "../plan.ts";
import { combinations, fieldsOf, isWhole, placer } from "../targets.ts";
import { concludeOptimisation } from "./conclude.ts";
import {
  BAND_ROLE,
  bestOf,
  conditionsOf,
  designsOf,
  edgeOf,
  limitOf,
  shareOf,
  valueAt,
  type Design,
} from "./designs.ts";
import { expectedDesigns, GRID_STEPS } from "./effort.ts";
import type { OptimisationSpec } from "./schema.ts";

/** As shares of a parameter's range. */
const TOLERANCE = 0.002;
const BAND_TOLERANCE = 0.01;

/** The designs to try next at the ends of the band: a bound, or the middle of a bracket. */
function bandProbes(spec: OptimisationSpec, designs: readonly Design[], best: Design): Place[] {
  const centre = spec.parameters.map((variable, i) => shareOf(variable, best.values[i]));
  return spec.parameters.flatMap((variable, axis) =>
    ([-1, 1] as const).flatMap((side) => {
      const { inside, outside } = edgeOf(designs, best, limitOf(spec, best), axis, side);
      if (!outside) return [centre.with(axis, (side + 1) / 2)];
      const [from, to] = [inside, outside].map(({ values }) => shareOf(variable, values[axis]));
      return Math.abs(to - from) > BAND_TOLERANCE ? [centre.with(axis, (from + to) / 2)] : [];
    }),
  );
}

export function planOptimisation(spec: OptimisationSpec, study: Study): Plan {
  const { parameters } = spec;
  const conditions = conditionsOf(spec, study);
  const place = placer(study, [...parameters, ...spec.conditions]);
  const rounds = parameters.map((variable) => fieldsOf(study, variable).some(isWhole));
  const valuesAt = (shares: Place): number[] =>
    parameters.map((variable, i) => {
      const value = valueAt(variable, shares[i]);
      return rounds[i] ? Math.round(value) + 0 : value;
    });
  const requestsFor = (values: readonly number[], role?: string): CaseRequest[] =>
    conditions.map((condition) => ({
      ...place([...values, ...condition]),
      task: { kind: "analysis", keepsCurves: false },
      role,
    }));
  const distinct = (places: readonly Place[]): number[][] => [
    ...new Map(places.map(valuesAt).map((values) => [values.join(), values])).values(),
  ];
  const steps = GRID_STEPS[parameters.length - 1];
  const axis = Array.from({ length: steps + 1 }, (_, step) => step / steps);
  const grid = distinct(combinations(parameters.map(() => axis)));
  const designsIn = (cases: readonly CaseResult[]): Design[] =>
    designsOf(spec, conditions.length, cases);

  async function refine(cases: readonly CaseResult[], evaluate: Evaluate): Promise<void> {
    const known = new Map(designsIn(cases).map((design) => [design.values.join(), design]));
    /** Returns how many of the places were new. */
    const visit = async (places: readonly Place[], role?: string): Promise<number> => {
      const fresh = distinct(places).filter((values) => !known.has(values.join()));
      const results = await evaluate(fresh.flatMap((values) => requestsFor(values, role)));
      for (const design of designsIn(results)) known.set(design.values.join(), design);
      return fresh.length;
    };
    const costs = async (places: readonly Place[]): Promise<number[]> => {
      await visit(places);
      return places.map((shares) => known.get(valuesAt(shares).join())?.cost ?? Infinity);
    };

    const start = bestOf([...known.values()]);
    if (!start) return;
    const shares = parameters.map((variable, i) => shareOf(variable, start.values[i]));
    await minimise(costs, shares, 1 / steps, TOLERANCE);
    const best = bestOf([...known.values()]) ?? start;
    while ((await visit(bandProbes(spec, [...known.values()], best), BAND_ROLE)) > 0);
  }

  return {
    lanes: grid.length,
    expectedCases: expectedDesigns(spec) * conditions.length,
    async runLane(lane, evaluate) {
      await evaluate(requestsFor(grid[lane]));
    },
    refine,
    conclude: (cases) => concludeOptimisation(spec, designsIn(cases)),
  };
}
