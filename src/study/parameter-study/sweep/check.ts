import type { StudyIssue } from "../../../parameters/study-error.ts";
import type { Study } from "../../schema.ts";
import { checkCount, checkTargets, listedTargets } from "../check-targets.ts";
import type { SweepSpec } from "./schema.ts";

export function checkSweep({ parameters }: SweepSpec, study: Study): StudyIssue[] {
  const targets = listedTargets(study, "parameters", parameters);
  const issues = [...checkTargets(study, targets)];
  return issues.length > 0 ? issues : checkCount("parameters", targets);
}
