import type { FieldPath } from "../../parameters/study-error.ts";
import type { Study } from "../schema.ts";
import { setValue } from "../set-value.ts";

/** A changed study, and what the user should know if the change had to guess or replace something. */
export interface Edited {
  study: Study;
  note?: string;
}

/** `setValue` for a draft, which keeps a study's shape though it may break its rules. */
export function withValue(study: Study, path: FieldPath, value: unknown): Study {
  return setValue(study, path, value) as Study;
}
