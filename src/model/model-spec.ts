/** What can be told of a model without building it. */
import type { ContactSpec } from "../contact/contacts.ts";
import type { Direction } from "../parameters/direction.ts";
import type { DampingSpec } from "./damping.ts";
import { assemblyOf, contactName, directionsOf } from "./layout.ts";
import type { LoadSpec } from "./loads.ts";
import { buildMistuning } from "./mistuning.ts";
import type { OutputSpec } from "./outputs.ts";
import { splitNumber } from "./ring.ts";
import { buildStructure, isWheel, type StructureSpec } from "./structures.ts";
import { PATTERNS } from "./wheel/fields.ts";

/** The part of a validated study that describes the physical system. */
export interface ModelSpec {
  structure: StructureSpec;
  damping: DampingSpec;
  contacts: ContactSpec[];
  loads: LoadSpec[];
  outputs: OutputSpec[];
}

/** Whether a wheel's blades or contacts differ by one of its patterns. */
export function isMistuned(structure: StructureSpec): boolean {
  return (
    isWheel(structure) &&
    PATTERNS.some((key) => buildMistuning(structure[key])(structure.blades).some(Boolean))
  );
}

export function withoutMistuning<Spec extends ModelSpec>(spec: Spec): Spec {
  if (!isWheel(spec.structure)) return spec;
  const tuned = Object.fromEntries(PATTERNS.map((key) => [key, { pattern: "none" }]));
  return { ...spec, structure: { ...spec.structure, ...tuned } };
}

/** Whether it is a wheel on which every sector is the one before it, a little later. */
export function isCyclic(spec: ModelSpec): boolean {
  if (!isWheel(spec.structure) || isMistuned(spec.structure)) return false;
  const structure = buildStructure(spec.structure);
  const repeats = (direction: Direction): boolean => !Object.keys(direction).some(splitNumber);
  return (
    spec.damping.modalRatios.length === 0 &&
    spec.loads.every((load) => load.kind === "force" && repeats(load.direction)) &&
    spec.contacts.every(
      (contact, source) =>
        !contact.enabled || directionsOf(assemblyOf(structure, contact, source)).every(repeats),
    )
  );
}

/** Whether a forced response is found on one sector. */
export function respondsOnOneSector(spec: ModelSpec): boolean {
  return isWheel(spec.structure) && spec.structure.cyclicSymmetry && isCyclic(spec);
}

/** What the contacts derive from their parameters. A repeated key gains its contact's number. */
export function contactFigures(spec: ModelSpec): Record<string, number> {
  const structure = buildStructure(spec.structure);
  const all: Record<string, number> = {};
  spec.contacts.forEach((contact, source) => {
    const { figures = {} } = contact.enabled ? assemblyOf(structure, contact, source) : {};
    for (const [key, value] of Object.entries(figures)) {
      // The copies of a contact that was split around a wheel would crowd out all else.
      if (key in all && "blade" in contact && contact.blade) continue;
      all[key in all ? `${key}${source + 1}` : key] = value;
    }
  });
  return all;
}

/** What the contacts have to warn of. Those that say the same are named once, by the first. */
export function contactWarnings(spec: ModelSpec): string[] {
  const structure = buildStructure(spec.structure);
  const warnings = new Map<string, string>();
  spec.contacts.forEach((contact, source) => {
    const { warning } = contact.enabled ? assemblyOf(structure, contact, source) : {};
    if (!warning || warnings.has(warning)) return;
    warnings.set(warning, `"${contactName(contact, source)}" ${warning}`);
  });
  return [...warnings.values()];
}
