/** Edits of a wheel's patterns: its mistuning, and the scatter of its contacts. */
import { contactSchema } from "../../contact/contacts.ts";
import { buildMistuning, mistuningSchema, type MistuningSpec } from "../../model/mistuning.ts";
import { buildStructure, isWheel, type WheelSpec } from "../../model/structures.ts";
import { PATTERNS } from "../../model/wheel/fields.ts";
import type { Study } from "../schema.ts";
import { fillIn, optionOf } from "./blank.ts";
import { directionsIn, isRepeated } from "./directions.ts";
import { withValue, type Edited } from "./edited.ts";
import { sitsOnSeam } from "./repeating.ts";
import { roughly } from "./sizing.ts";

export type PatternKey = (typeof PATTERNS)[number];

export function isPatternKey(key: unknown): key is PatternKey {
  return PATTERNS.some((each) => each === key);
}

/** Each blade's relative change. Blades past the end of a list have none. */
export function deviationsOf(wheel: WheelSpec, key: PatternKey): number[] {
  const spec = wheel[key];
  const values = spec.pattern === "list" ? spec.values : buildMistuning(spec)(wheel.blades);
  return Array.from({ length: wheel.blades }, (_, blade) => values.at(blade) ?? 0);
}

export function withDeviations(study: Study, key: PatternKey, values: number[]): Study {
  return withValue(study, ["structure", key], { pattern: "list", values });
}

/** Turns any pattern into a list, in which the other blades stay as they were. */
export function mistuneBlade(study: Study, key: PatternKey, blade: number, value: number): Study {
  if (!isWheel(study.structure)) return study;
  return withDeviations(study, key, deviationsOf(study.structure, key).with(blade, value));
}

/** The seeds of the other patterns. Two that share a seed rise and fall together. */
export function seedsBesides(wheel: WheelSpec, key: PatternKey): number[] {
  return PATTERNS.filter((other) => other !== key)
    .map((other) => wheel[other])
    .flatMap((spec) => (spec.pattern === "random" ? [spec.seed] : []));
}

/** The first seed past the pattern's own that no other pattern has. */
export function nextSeed(wheel: WheelSpec, key: PatternKey): number {
  const spec = wheel[key];
  const taken = seedsBesides(wheel, key);
  let seed = spec.pattern === "random" ? spec.seed + 1 : 1;
  while (taken.includes(seed)) seed++;
  return seed;
}

export function withPattern(wheel: WheelSpec, key: PatternKey, pattern: string): MistuningSpec {
  const values = deviationsOf(wheel, key);
  const strength = roughly(Math.max(...values.map(Math.abs))) || undefined;
  const known = { strength, seed: nextSeed(wheel, key), ...wheel[key], values, pattern };
  return fillIn(optionOf(mistuningSchema, pattern).shape, known) as MistuningSpec;
}

export function changeBlades(study: Study, wheel: WheelSpec, blades: number): Edited {
  const structure = { ...wheel, blades };
  for (const key of PATTERNS.filter((each) => wheel[each].pattern === "list")) {
    structure[key] = { pattern: "list", values: deviationsOf(structure, key) };
  }
  const { ring } = buildStructure(wheel);
  const anyNumbered = study.contacts.some((contact) =>
    sitsOnSeam(contact)
      ? "blade" in contact && Boolean(contact.blade)
      : !isRepeated(ring, directionsIn(contactSchema, contact)),
  );
  const note =
    "Contacts on numbered blades stay on those blades, and the new blades get none of them.";
  return { study: { ...study, structure }, ...(anyNumbered && blades > wheel.blades && { note }) };
}
