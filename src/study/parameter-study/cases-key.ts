import type { Study } from "../schema.ts";
import { targetsOf } from "../edits/varied.ts";
import { resultKey } from "../workspace.ts";
import { studyOfCase } from "./case.ts";
import { placer } from "./targets.ts";

const keys = new WeakMap<Study, string>();

/** Equal for studies that have the same cases, which a varied field's own value does not change. */
export function casesKey(study: Study): string {
  const known = keys.get(study);
  if (known !== undefined) return known;
  const targets = targetsOf(study);
  const { settings } = placer(study, targets)(targets.map(() => 0));
  const key =
    resultKey(studyOfCase(study, settings) as Study) + JSON.stringify(study.parameterStudy);
  keys.set(study, key);
  return key;
}
