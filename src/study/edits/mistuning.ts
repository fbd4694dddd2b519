import { contactSchema } from "../../contact/contacts.ts";
import { buildMistuning, mistuningSchema, type MistuningSpec } from "../../model/mistuning.ts";
import { buildStructure, type StructureSpec } from "../../model/structures.ts";
import type { Study } from "../schema.ts";
import { fillIn, optionOf } from "./blank.ts";
import { directionsIn, isRepeated } from "./directions.ts";
import { withValue, type Edited } from "./edited.ts";
import { roughly } from "./sizing.ts";

export type Wheel = Extract<StructureSpec, { mistuning: unknown }>;

export const MISTUNING = ["structure", "mistuning"] as const;

/** Each blade's relative change of stiffness. Blades past the end of a list are tuned. */
export function deviationsOf({ mistuning, blades }: Wheel): number[] {
  const values =
    mistuning.pattern === "list" ? mistuning.values : buildMistuning(mistuning)(blades);
  return Array.from({ length: blades }, (_, blade) => values.at(blade) ?? 0);
}

export function withDeviations(study: Study, values: number[]): Study {
  return withValue(study, MISTUNING, { pattern: "list", values });
}

/** Turns any pattern into a list, in which the other blades stay as they were. */
export function mistuneBlade(study: Study, blade: number, deviation: number): Study {
  if (!("mistuning" in study.structure)) return study;
  return withDeviations(study, deviationsOf(study.structure).with(blade, deviation));
}

export function withPattern(wheel: Wheel, pattern: string): MistuningSpec {
  const values = deviationsOf(wheel);
  const strength = roughly(Math.max(...values.map(Math.abs))) || undefined;
  const known = { strength, ...wheel.mistuning, values, pattern };
  return fillIn(optionOf(mistuningSchema, pattern).shape, known) as MistuningSpec;
}

export function changeBlades(study: Study, wheel: Wheel, blades: number): Edited {
  const structure = { ...wheel, blades };
  if (wheel.mistuning.pattern === "list") {
    structure.mistuning = { pattern: "list", values: deviationsOf(structure) };
  }
  const { ring } = buildStructure(wheel);
  const anyNumbered = study.contacts.some(
    (contact) => !isRepeated(ring, directionsIn(contactSchema, contact)),
  );
  const note =
    "Contacts on numbered blades stay on those blades, and the new blades get none of them.";
  return { study: { ...study, structure }, ...(anyNumbered && blades > wheel.blades && { note }) };
}
