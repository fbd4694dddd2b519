/** Turns zod's findings into sentences that say what is wrong and what to do about it. */
import * as z from "zod";
import type { StudyIssue } from "../parameters/study-error.ts";
import { suggest } from "../parameters/suggest.ts";
import { fieldAt, shapeOf, unwrap, type FoundField } from "../parameters/walk.ts";
import { studySchema } from "./schema.ts";

const EXPECTED: Record<string, string | undefined> = {
  number: "a finite number",
  int: "a whole number",
  string: "text in quotes",
  boolean: "true or false",
  array: "a list in [ ]",
  object: "a group of fields in { }",
  record: 'DOFs with weights, such as { "a": 1, "b": -1 }',
};

function show(value: unknown): string {
  if (Array.isArray(value)) return "a list";
  if (typeof value === "object" && value !== null) return "a group of fields";
  const text = typeof value === "string" ? JSON.stringify(value) : String(value);
  return text.length > 40 ? `${text.slice(0, 40)}…` : text;
}

function explainMissing({ info }: FoundField): string {
  const example =
    info?.typical === undefined ? "" : `, for example ${JSON.stringify(info.typical)}`;
  return `is missing. Add it${example}.${info ? ` (${info.label}: ${info.help})` : ""}`;
}

function explainChoice({ value }: FoundField, choices: readonly unknown[]): string {
  const words = choices.filter((choice) => typeof choice === "string");
  if (words.length === 0) return `is ${show(value)}. Make it ${choices.map(show).join(" or ")}.`;
  const advice = suggest(typeof value === "string" ? value : "", words);
  return `is ${value === undefined ? "missing" : show(value)}. ${advice}`;
}

function explainBound(
  issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig,
  value: unknown,
): string {
  const tooBig = issue.code === "too_big";
  const bound = String(tooBig ? issue.maximum : issue.minimum);
  if (Array.isArray(value) || typeof value === "string") {
    if (!tooBig) return "is empty. Fill it in.";
    const things = Array.isArray(value) ? "entries" : "characters";
    return `has ${value.length} ${things}, past the limit of ${bound}. Shorten it.`;
  }
  const [inclusive, exclusive] = tooBig ? ["at most", "less than"] : ["at least", "more than"];
  return `is ${show(value)}. Make it ${issue.inclusive ? inclusive : exclusive} ${bound}.`;
}

function tagsOf(union: z.core.$ZodType | undefined): unknown[] {
  const inner = union && unwrap(union);
  if (!(inner instanceof z.ZodDiscriminatedUnion)) return [];
  return [...inner._zod.propValues[inner.def.discriminator]];
}

export function explainIssue(issue: z.core.$ZodIssue, study: unknown): StudyIssue[] {
  const path = issue.path.filter((key) => typeof key !== "symbol");
  const found = fieldAt(studySchema, study, path);
  const say = (message: string): StudyIssue[] => [{ path, message }];

  switch (issue.code) {
    case "invalid_type":
      if (found.value === undefined) return say(explainMissing(found));
      return say(`is ${show(found.value)}. Make it ${EXPECTED[issue.expected] ?? issue.expected}.`);
    case "invalid_value":
      if (found.value === undefined) return say(explainMissing(found));
      return say(explainChoice(found, issue.values));
    case "invalid_union": {
      const union = fieldAt(studySchema, study, path.slice(0, -1)).schema;
      return say(explainChoice(found, tagsOf(union)));
    }
    case "too_small":
    case "too_big":
      return say(explainBound(issue, found.value));
    case "unrecognized_keys": {
      const known = Object.keys((found.schema && shapeOf(found.schema, found.value)) ?? {});
      return issue.keys.map((key) => ({
        path: [...path, key],
        message: `is not a field here. ${suggest(key, known)}`,
      }));
    }
    default:
      return say(issue.message);
  }
}
