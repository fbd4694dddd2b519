/** One line on a closed section or entry. */
import { analysisSchema } from "../../analysis/schema.ts";
import { contactSchema } from "../../contact/contacts.ts";
import { mistuningSchema } from "../../model/mistuning.ts";
import { buildStructure, structureSchema } from "../../model/structures.ts";
import type { Direction } from "../../parameters/direction.ts";
import type { FieldPath } from "../../parameters/study-error.ts";
import { fieldAt, walkFields, type FoundField } from "../../parameters/walk.ts";
import { optionOf } from "../../study/edits/blank.ts";
import { MISTUNING } from "../../study/edits/mistuning.ts";
import { studySchema, type Study } from "../../study/schema.ts";
import { showNumber, showQuantity, unitsAt } from "./form/field-units.ts";

const DIGITS = 4;

const counted = (count: number, thing: string): string =>
  `${count} ${thing}${count === 1 ? "" : "s"}`;

function fieldsAt(study: Study, path: FieldPath): FoundField[] {
  const { schema, value } = fieldAt(studySchema, study, path);
  return schema ? [...walkFields(schema, value, path)] : [];
}

const quantity = (study: Study, { path, value }: FoundField): string =>
  showQuantity(value as number, unitsAt(study, path), DIGITS);

/** An entry's leading number and where it stands: "2e6 N/m · root – tip". */
export function entrySummary(study: Study, path: FieldPath): string {
  const fields = fieldsAt(study, path);
  const number = fields.find(({ value }) => typeof value === "number");
  // A contact's switch leaves room for the number alone.
  if (path[0] === "contacts" && number) return quantity(study, number);
  const direction = fields.find(({ info }) => info?.shape === "direction");
  const ends = direction
    ? Object.keys(direction.value as Direction)
    : fields.filter(({ info }) => info?.shape === "dof").map(({ value }) => String(value));
  if (number && ends.length === 0) return `${number.info?.label ?? ""} ${quantity(study, number)}`;
  return [number && quantity(study, number), ends.join(" – ")].filter(Boolean).join(" · ");
}

export function contactsSummary({ contacts }: Study): string {
  const laws = new Set(contacts.map(({ law }) => optionOf(contactSchema, law).label));
  const off = contacts.filter(({ enabled }) => !enabled).length;
  if (contacts.length === 0) return "None";
  const listed = contacts.length === 1 ? [...laws][0] : counted(contacts.length, "contact");
  return off > 0 ? `${listed}, ${off} off` : listed;
}

export function mistuningSummary(study: Study): string {
  if (!("mistuning" in study.structure)) return "";
  const { label } = optionOf(mistuningSchema, study.structure.mistuning.pattern);
  const strength = fieldsAt(study, MISTUNING).find(({ info }) => info?.slider);
  return strength ? `${label}, ±${quantity(study, strength)}` : label;
}

export function structureSummary({ structure }: Study): string {
  const { dofs, ring } = buildStructure(structure);
  const size = ring ? counted(ring.sectors, "blade") : counted(dofs.length, "DOF");
  return `${optionOf(structureSchema, structure.kind).label}, ${size}`;
}

export function dampingSummary(study: Study): string {
  const used = fieldsAt(study, ["damping"])
    .filter(({ value }) => typeof value === "number" && value !== 0)
    .map((found) => `${found.info?.label ?? ""} ${quantity(study, found)}`);
  if (study.damping.modalRatios.length > 0) used.push("Mode by mode");
  return used.join(", ") || "None added";
}

export function loadsSummary(study: Study): string {
  const { length } = study.loads;
  return length === 1 ? entrySummary(study, ["loads", 0]) : counted(length, "load");
}

export function outputsSummary({ outputs }: Study): string {
  return outputs.map(({ name }) => name).join(", ") || "None";
}

export function analysisSummary(study: Study): string {
  const { analysis } = study;
  const { label } = optionOf(analysisSchema, analysis.kind);
  const units = unitsAt(study, ["analysis", "to"]);
  if (!("to" in analysis) || units.shown !== analysis.unit) return label;
  const from = showNumber(analysis.from, units, DIGITS);
  return `${label}, ${from}–${showQuantity(analysis.to, units, DIGITS)}`;
}
