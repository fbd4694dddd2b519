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

/** A path without its indices: `contacts.*.law`. */
export const patternOf = (path: FieldPath): string =>
  path.map((key) => (typeof key === "number" ? "*" : key)).join(".");

/** Whether the field at `path` gives a DOF its name. */
export function namesDof(path: FieldPath): boolean {
  return ["structure.masses.*.name", "structure.dofs.*"].includes(patternOf(path));
}
