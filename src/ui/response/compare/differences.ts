/** Says in words how a pinned study differs from the current one. */
import * as z from "zod";
import { contactName } from "../../../model/layout.ts";
import { infoOf } from "../../../parameters/field.ts";
import { isUnder, type FieldPath } from "../../../parameters/study-error.ts";
import {
  chosenOption,
  fieldAt,
  isRecord,
  unwrap,
  walkFields,
  type FoundField,
} from "../../../parameters/walk.ts";
import { studySchema, type Study } from "../../../study/schema.ts";
import { formatQuantity } from "../../controls/format.ts";
import { showQuantity, unitsAt } from "../../editor/form/field-units.ts";

const MOST_LISTED = 3;
const UNSOLVED: FieldPath = ["title", "notes", "parameterStudy"];

const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The label of the law or the kind that a value has chosen, if it is one of several. */
function kindOf({ schema, value }: FoundField): string | undefined {
  const union = schema && unwrap(schema);
  const option = union instanceof z.ZodDiscriminatedUnion ? chosenOption(union, value) : undefined;
  return option && infoOf(option)?.label;
}

function formatValue({ value, path }: FoundField, study: Study, digits: number): string {
  if (typeof value === "boolean") return value ? "on" : "off";
  if (typeof value !== "number") return String(value);
  const units = unitsAt(study, path);
  if (units.shown === "%") return showQuantity(value, units, digits);
  if (units.stored === "" && Number.isSafeInteger(value)) return String(value);
  return formatQuantity(value, units.stored, digits);
}

/** What differs in this field itself, or undefined if that lies in the fields within it. */
function describe(field: FoundField, other: FoundField, study: Study): string | undefined {
  const { value, info } = field;
  const label = info?.label ?? "Entry";
  const kind = kindOf(field);
  if (kind && kind !== kindOf(other)) return info ? `${label}: ${kind}` : kind;
  if (value === undefined) return `${label} none`;
  if (typeof value !== "object") {
    // As many digits as it takes to show the difference.
    const differsAt = (digits: number): boolean =>
      formatValue(field, study, digits) !== formatValue(other, study, digits);
    return `${label} ${formatValue(field, study, [4, 7].find(differsAt) ?? 15)}`;
  }
  if (info?.shape || other.value === undefined) return `${label} differs`;
  if (!Array.isArray(value) || !Array.isArray(other.value)) return undefined;
  if (!value.every(isRecord)) return `${label} differ`;
  return value.length === other.value.length ? undefined : `${label}: ${value.length}`;
}

/** Names the entry of a list that a field belongs to, where the list has more than one. */
function ownerOf(path: FieldPath, study: Study): string | undefined {
  const depth = path.findLastIndex((key) => typeof key === "number");
  if (depth < 0) return undefined;
  const index = Number(path[depth]);
  const { value: list, info } = fieldAt(studySchema, study, path.slice(0, depth));
  if (!Array.isArray(list) || list.length < 2) return undefined;
  if (path[0] === "contacts") return contactName(study.contacts[index], index);
  const entry: unknown = list[index];
  if (isRecord(entry) && typeof entry.name === "string") return entry.name;
  return `${info?.label.replace(/s$/, "") ?? "Entry"} ${index + 1}`;
}

/** The paths of a study's fields and of the entries of its lists, parents first. */
function* pathsIn(study: Study): Generator<FieldPath> {
  for (const { path, value, info } of walkFields(studySchema, study)) {
    yield path;
    if (info?.shape || !Array.isArray(value) || !value.every(isRecord)) continue;
    for (const index of value.keys()) yield [...path, index];
  }
}

/** Each value of `pinned` that differs: "Slip force 15 N". */
export function differences(pinned: Study, current: Study): string[] {
  const settled = UNSOLVED.map((key): FieldPath => [key]);
  const owners = new Map<string, (string | undefined)[]>();
  for (const path of [...pathsIn(pinned), ...pathsIn(current)]) {
    if (settled.some((parent) => isUnder(path, parent))) continue;
    const [field, other] = [pinned, current].map((study) => fieldAt(studySchema, study, path));
    const same = isSame(field.value, other.value);
    const text = same ? undefined : describe(field, other, pinned);
    if (same || text) settled.push(path);
    if (text) owners.set(text, [...(owners.get(text) ?? []), ownerOf(path, pinned)]);
  }
  return [...owners].map(([text, [owner, ...more]]) => {
    if (more.length > 0) return `${text} (${more.length + 1} times)`;
    return owner ? `${text} (${owner})` : text;
  });
}

export function summarise(found: readonly string[]): string {
  if (found.length === 0) return "same as now";
  const rest = found.length - MOST_LISTED;
  return found.slice(0, MOST_LISTED).join(", ") + (rest > 0 ? ` and ${rest} more` : "");
}
