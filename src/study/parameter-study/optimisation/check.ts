import type { StudyIssue } from "../../../parameters/study-error.ts";
import type { Study } from "../../schema.ts";
import { checkCount, checkTargets, listedTargets } from "../check-targets.ts";
import { expectedDesigns } from "./effort.ts";
import type { OptimisationSpec } from "./schema.ts";

export function checkOptimisation(spec: OptimisationSpec, study: Study): StudyIssue[] {
  const bounded = spec.parameters.map((target, index) => ({
    path: ["parameters", index],
    target,
    values: () => [target.min, target.max],
    valuesKey: (value: number) => (value === target.min ? "min" : "max"),
  }));
  const conditions = listedTargets(study, "conditions", spec.conditions);
  const issues = [...checkTargets(study, [...bounded, ...conditions])];
  return issues.length > 0 ? issues : checkCount("conditions", conditions, expectedDesigns(spec));
}
