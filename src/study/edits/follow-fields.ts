/** Keeps a parameter study on the numbers that it was set on, while the model is edited. */
import { isWheel } from "../../model/structures.ts";
import { isUnder, type FieldPath } from "../../parameters/study-error.ts";
import { fieldAt, isRecord } from "../../parameters/walk.ts";
import { checkParameterStudy } from "../parameter-study/check.ts";
import type { Target } from "../parameter-study/parameter.ts";
import { studySchema, type Study } from "../schema.ts";
import { EVERY_ENTRY, parsePath, writePath } from "../set-value.ts";
import { withValue, type Edited } from "./edited.ts";
import { numbersNamed, storedUnit } from "./varied.ts";

/** One entry of a list was removed, duplicated or split. */
export interface Splice {
  list: FieldPath;
  index: number;
  /** How many of the entries in its place stand for it. A duplicate does not. */
  heirs: number;
}

interface Change {
  before: Study;
  after: Study;
  splice?: Splice;
}

const UNDO = "Undo brings it back.";

function entriesAt(study: Study, list: FieldPath): unknown[] {
  const { value } = fieldAt(studySchema, study, list);
  return Array.isArray(value) ? value : [];
}

function indicesAfter({ before, after, splice }: Change, list: FieldPath, index: number): number[] {
  const [old, entries] = [entriesAt(before, list), entriesAt(after, list)];
  if (splice?.list.length === list.length && isUnder(list, splice.list)) {
    if (index === splice.index) return Array.from({ length: splice.heirs }, (_, i) => index + i);
    return [index < splice.index ? index : index + entries.length - old.length];
  }
  // Another kind of structure may come with new contacts and loads, in the places of the old ones.
  const mayBeNew =
    before.structure.kind !== after.structure.kind &&
    !(isWheel(before.structure) && isWheel(after.structure));
  if (entries.length === old.length && !mayBeNew) return [index];
  if (JSON.stringify(entries[index]) === JSON.stringify(old[index])) return [index];
  const moved = isRecord(old[index]) ? entries.indexOf(old[index]) : -1;
  return moved < 0 ? [] : [moved];
}

/** The paths that now name what `text` named. A number in another unit is another number. */
function follow(change: Change, text: string): string[] {
  const { before, after } = change;
  const units = new Set(numbersNamed(before, text).map((found) => storedUnit(before, found)));
  if (units.size === 0) return [text];
  const path = parsePath(text);
  const moved = path.reduce<FieldPath[]>(
    (paths, key, depth) => {
      if (typeof key === "string") return paths;
      const indices = indicesAfter(change, path.slice(0, depth), key);
      const isEvery =
        indices.length > 1 && indices.length === entriesAt(after, path.slice(0, depth)).length;
      const keys = isEvery ? [EVERY_ENTRY] : indices;
      return paths.flatMap((each) => keys.map((index) => each.with(depth, index)));
    },
    [path],
  );
  return moved.map(writePath).filter((each) => {
    const found = numbersNamed(after, each);
    return found.length > 0 && found.every((number) => units.has(storedUnit(after, number)));
  });
}

function followTargets<Listed extends Target>(
  change: Change,
  targets: readonly Listed[],
  notes: string[],
): Listed[] {
  const reach = (study: Study, fields: string[]): number =>
    fields.flatMap((text) => numbersNamed(study, text)).length;
  return targets.flatMap((target) => {
    const fields = target.fields.flatMap((text) => follow(change, text));
    if (fields.length === 0) {
      notes.push(`The parameter “${target.name}” has lost its field, and was removed. ${UNDO}`);
      return [];
    }
    const [had, has] = [reach(change.before, target.fields), reach(change.after, fields)];
    if (has < had)
      notes.push(`The parameter “${target.name}” now sets ${has} of its ${had} fields.`);
    const values = fields
      .flatMap((text) => numbersNamed(change.after, text))
      .map(({ value }) => value);
    if ((change.splice?.heirs ?? 0) > 1 && has > had && new Set(values).size > had) {
      notes.push(`The parameter “${target.name}” sets all the parts alike, without their scatter.`);
    }
    return [{ ...target, fields }];
  });
}

/** `edited` with its parameter study brought into line, and a note of whatever that has lost. */
export function followFields(before: Study, edited: Edited, splice?: Splice): Edited {
  const after = edited.study;
  const spec = after.parameterStudy;
  if (!spec || spec !== before.parameterStudy) return edited;
  const change = { before, after, splice };
  const notes = edited.note === undefined ? [] : [edited.note];
  let followed: object | undefined = spec;
  if (spec.kind === "sweep" || spec.kind === "optimisation") {
    const parameters = followTargets<Target>(change, spec.parameters, notes);
    const conditions = "conditions" in spec && followTargets(change, spec.conditions, notes);
    followed = { ...spec, parameters, ...(conditions && { conditions }) };
    if (parameters.length === 0) {
      followed = undefined;
      notes.push("The parameter study went with it.");
    }
  } else if (
    (before.structure.kind !== after.structure.kind ||
      before.analysis.kind !== after.analysis.kind) &&
    checkParameterStudy(after).length > checkParameterStudy(before).length
  ) {
    followed = undefined;
    notes.push(`The parameter study does not suit this kind, and was removed. ${UNDO}`);
  }
  return {
    study: withValue(after, ["parameterStudy"], followed),
    note: notes.join(" ") || undefined,
  };
}
