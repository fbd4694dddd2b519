import * as z from "zod";
import { LIMITS } from "../../parameters/limits.ts";
import { StudyError, type FieldPath, type StudyIssue } from "../../parameters/study-error.ts";
import type { Study } from "../schema.ts";
import { writePath } from "../set-value.ts";
import type { Parameter, Target } from "./parameter.ts";
import { fieldsOf, valuesOf } from "./targets.ts";

export interface PlacedTarget {
  /** Where it stands in the parameter study. */
  path: FieldPath;
  target: Target;
  /** The values that it may take, or the ends of their range, and where those stand. */
  values(): readonly number[];
  valuesKey(value: number): string;
}

/** Finds paths that lead nowhere, values that a field refuses, and names or fields used twice. */
export function* checkTargets(
  study: Study,
  targets: readonly PlacedTarget[],
): Generator<StudyIssue> {
  const names = new Set<string>();
  const taken = new Set<string>();
  for (const placed of targets) {
    const { target } = placed;
    const issue = (inside: FieldPath, message: string): StudyIssue => ({
      path: ["parameterStudy", ...placed.path, ...inside],
      message,
    });
    if (names.has(target.name)) {
      yield issue(["name"], `repeats the name "${target.name}". Give each parameter its own.`);
    }
    names.add(target.name);
    try {
      const fields = fieldsOf(study, target).map((found) => ({
        ...found,
        text: writePath(found.path),
      }));
      const shared = fields.find(({ text }) => taken.has(text));
      if (shared)
        yield issue(["fields"], `sets ${shared.text}, as another parameter does. Remove one.`);
      for (const { text } of fields) taken.add(text);
      const values = placed.values();
      for (const { schema, text } of new Map(fields.map((each) => [each.schema, each])).values()) {
        const refused = values.find((value) => schema && !z.safeParse(schema, value).success);
        if (refused === undefined) continue;
        yield issue(
          [placed.valuesKey(refused)],
          `gives ${text} the value ${refused}, which it cannot take. Change it.`,
        );
      }
    } catch (error) {
      if (!(error instanceof StudyError)) throw error;
      yield* error.issues.map(({ path, message }) => issue(path, message));
    }
  }
}

/** The parameters that stand in a list under `key`. */
export function listedTargets(
  study: Study,
  key: string,
  parameters: readonly Parameter[],
): PlacedTarget[] {
  return parameters.map((target, index) => ({
    path: [key, index],
    target,
    values: () => valuesOf(study, target),
    valuesKey: () => "values",
  }));
}

/** Every combination of the targets' values is solved this many `times`. */
export function checkCount(key: string, targets: readonly PlacedTarget[], times = 1): StudyIssue[] {
  const cases = targets.reduce((count, target) => count * target.values().length, times);
  if (cases <= LIMITS.cases) return [];
  const message = `make ${cases} cases, past the limit of ${LIMITS.cases}. Take fewer values.`;
  return [{ path: ["parameterStudy", key], message }];
}
