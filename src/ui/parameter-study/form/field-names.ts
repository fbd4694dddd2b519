/** The numbers of a study that a parameter can set, in the words of the forms. */
import * as z from "zod";
import { unwrap, walkFields } from "../../../parameters/walk.ts";
import { numbersNamed } from "../../../study/edits/varied.ts";
import { studySchema, type Study } from "../../../study/schema.ts";
import { EVERY_ENTRY, parsePath, writePath } from "../../../study/set-value.ts";
import { labelAt } from "../../editor/form/describe-issue.ts";

/** Later entries of a long list are reached from their own fields. */
const MOST_ENTRIES = 12;

/** "Damper › Slip force", or the path itself if it leads nowhere. */
export function fieldName(draft: Study, text: string): string {
  const first = numbersNamed(draft, text).at(0)?.path;
  if (!first) return text;
  const path = parsePath(text);
  const steps = first.flatMap((_, depth) => {
    const label = labelAt(draft, first.slice(0, depth + 1));
    if (path[depth] === EVERY_ENTRY)
      return [`All ${labelAt(draft, first.slice(0, depth)).toLowerCase()}`];
    return typeof first[depth + 1] === "number" ? [] : [label];
  });
  return steps.join(" › ");
}

export function numberFields(draft: Study): string[] {
  const paths = [...walkFields(studySchema, { ...draft, parameterStudy: undefined })]
    .filter(({ schema }) => schema && unwrap(schema) instanceof z.ZodNumber)
    .map(({ path }) => path)
    .filter((path) => path.every((key) => typeof key === "string" || key < MOST_ENTRIES));
  const starred = paths
    .filter((path) => typeof path[1] === "number" && path[1] > 0)
    .map((path) => path.with(1, EVERY_ENTRY));
  return [...new Set([...paths, ...starred].map(writePath))];
}
