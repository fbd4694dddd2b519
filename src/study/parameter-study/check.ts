import type { StudyIssue } from "../../parameters/study-error.ts";
import type { Study } from "../schema.ts";
import { checkMonteCarlo } from "./monte-carlo/check.ts";
import { checkOptimisation } from "./optimisation/check.ts";
import { checkPatternSearch } from "./pattern-search/check.ts";
import { checkSweep } from "./sweep/check.ts";

export function checkParameterStudy(study: Study): StudyIssue[] {
  const spec = study.parameterStudy;
  switch (spec?.kind) {
    case undefined:
      return [];
    case "sweep":
      return checkSweep(spec, study);
    case "monte-carlo":
      return checkMonteCarlo(spec, study);
    case "pattern-search":
      return checkPatternSearch(spec, study);
    case "optimisation":
      return checkOptimisation(spec, study);
  }
}
