/** A study keeps all of a wheel under `structure`. The editor shows each field where it is sought. */
import { structureSchema } from "../../../model/structures.ts";
import { PATTERNS } from "../../../model/wheel/fields.ts";
import { infoOf } from "../../../parameters/field.ts";
import { optionOf } from "../../../study/edits/blank.ts";
import type { FieldProps } from "../form/row.tsx";

export type WheelSection = "operation" | "mistuning" | "analysis";

const KEYS: Record<WheelSection, readonly unknown[]> = {
  operation: ["blades", "engineOrder", "speedRpm", "gyroscopic", "centrifugalDeflection"],
  mistuning: [...PATTERNS, "mistunedPart"],
  analysis: ["cyclicSymmetry", "reduction"],
};

export function sectionOf(structureKey: unknown): string {
  return Object.entries(KEYS).find(([, keys]) => keys.includes(structureKey))?.[0] ?? "structure";
}

export function wheelFields(kind: string, section: WheelSection): FieldProps[] {
  return Object.entries(optionOf(structureSchema, kind).shape).flatMap(([key, schema]) => {
    const info = infoOf(schema);
    return info && sectionOf(key) === section ? [{ schema, info, path: ["structure", key] }] : [];
  });
}
