import type { Study } from "../schema.ts";
import { planMonteCarlo } from "./monte-carlo/plan.ts";
import { planOptimisation } from "./optimisation/plan.ts";
import { planPatternSearch } from "./pattern-search/plan.ts";
import type { Plan } from "./plan.ts";
import { planSweep } from "./sweep/plan.ts";

/** Plans solve nothing themselves, so the page can run them over its pool. */
export function planOf(study: Study): Plan {
  const spec = study.parameterStudy;
  switch (spec?.kind) {
    case undefined:
      throw new TypeError("The study holds no parameter study.");
    case "sweep":
      return planSweep(spec, study);
    case "monte-carlo":
      return planMonteCarlo(spec, study);
    case "pattern-search":
      return planPatternSearch(spec, study);
    case "optimisation":
      return planOptimisation(spec, study);
  }
}
