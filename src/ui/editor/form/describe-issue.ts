import type { FieldPath, StudyIssue } from "../../../parameters/study-error.ts";
import { fieldAt, isRecord } from "../../../parameters/walk.ts";
import { studySchema, type Study } from "../../../study/schema.ts";

/** What the form calls the last step of a path: a field's label, or an entry's name or number. */
export function labelAt(draft: Study, path: FieldPath): string {
  const key = path[path.length - 1];
  const { info, value } = fieldAt(studySchema, draft, path);
  if (typeof key === "string") return info?.label ?? key;
  if (isRecord(value) && typeof value.name === "string") return value.name;
  const list = fieldAt(studySchema, draft, path.slice(0, -1)).info;
  const entry = list?.shape === "matrix" ? "row" : list ? (list.entry ?? "entry") : "column";
  return `${entry} ${key + 1}`;
}

/** The issue as a sentence that names its field in the form's words, from `depth` on. */
export function describeIssue(draft: Study, { path, message }: StudyIssue, depth: number): string {
  const labels = path.map((_, step) => labelAt(draft, path.slice(0, step + 1))).slice(depth);
  return `${labels.join(" › ") || "The study"} ${message}`;
}
