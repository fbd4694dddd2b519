import { LIMITS } from "../../../parameters/limits.ts";
import type { StudyIssue } from "../../../parameters/study-error.ts";
import type { Study } from "../../schema.ts";
import { checkTargets } from "../check-targets.ts";
import { valuesOf } from "../targets.ts";
import type { SweepSpec } from "./schema.ts";

export function checkSweep({ parameters }: SweepSpec, study: Study): StudyIssue[] {
  const targets = parameters.map((target, index) => ({
    path: ["parameters", index],
    target,
    values: () => valuesOf(study, target),
    valuesKey: "values",
  }));
  const issues = [...checkTargets(study, targets)];
  if (issues.length > 0) return issues;
  const cases = targets.reduce((count, target) => count * target.values().length, 1);
  if (cases <= LIMITS.cases) return [];
  const message = `make ${cases} cases, past the limit of ${LIMITS.cases}. Take fewer values.`;
  return [{ path: ["parameterStudy", "parameters"], message }];
}
