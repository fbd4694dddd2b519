/** The numbers of a study that a parameter can set, in the words of the forms. */
import type { Direction } from "../../../parameters/direction.ts";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { walkFields, type FoundField } from "../../../parameters/walk.ts";
import { numbersNamed } from "../../../study/edits/varied.ts";
import { studySchema, type Study } from "../../../study/schema.ts";
import { EVERY_ENTRY, parsePath, writePath } from "../../../study/set-value.ts";
import { labelAt } from "../../editor/form/describe-issue.ts";

/** Later entries of a long list are reached from their own fields. */
const MOST_ENTRIES = 12;
/** Of a wider matrix, only the diagonal is offered. */
const MOST_COLUMNS = 4;

/** "Damper › Slip force", or the path itself if it leads nowhere. */
export function fieldName(draft: Study, text: string): string {
  const first = numbersNamed(draft, text).at(0)?.path;
  if (!first) return text;
  const path = parsePath(text);
  const steps = first.flatMap((_, depth) => {
    const label = labelAt(draft, first.slice(0, depth + 1));
    if (path[depth] === EVERY_ENTRY)
      return [`All ${labelAt(draft, first.slice(0, depth)).toLowerCase()}`];
    // An entry names its list, unless it is a bare number.
    const isNamedBelow = typeof first[depth + 1] === "number" && typeof first.at(-1) === "string";
    return isNamedBelow ? [] : [label];
  });
  return steps.join(" › ");
}

/** The field itself, a direction's weights, or the entries of a matrix or a list. */
function numbersIn({ path, info, value }: FoundField): FieldPath[] {
  if (typeof value === "number") return path[0] === "version" ? [] : [path];
  if (info?.shape === "direction")
    return Object.keys(value as Direction).map((dof) => [...path, dof]);
  if (!Array.isArray(value)) return [];
  return value.slice(0, MOST_ENTRIES).flatMap((entry: unknown, i) => {
    if (typeof entry === "number") return [[...path, i]];
    if (!Array.isArray(entry)) return [];
    const columns = entry.length > MOST_COLUMNS ? [i] : [...entry.keys()];
    return columns.map((column) => [...path, i, column]);
  });
}

export function numberFields(draft: Study): string[] {
  const paths = [...walkFields(studySchema, { ...draft, parameterStudy: undefined })]
    .flatMap(numbersIn)
    .filter((path) => path.every((key) => typeof key === "string" || key < MOST_ENTRIES));
  const starred = paths
    .filter((path) => typeof path[1] === "number" && path[1] > 0)
    .map((path) => path.with(1, EVERY_ENTRY));
  return [...new Set([...paths, ...starred].map(writePath))];
}
