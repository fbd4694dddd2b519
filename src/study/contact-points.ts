import type { Contact } from "../contact/law.ts";
import { assemblyOf } from "../model/layout.ts";
import { buildStructure } from "../model/structures.ts";
import type { Study } from "./schema.ts";

/** The points of one of a valid study's contacts, before they are repeated around a wheel. */
export function pointsOf({ structure, contacts }: Study, source: number): Contact[] {
  return assemblyOf(buildStructure(structure), contacts[source], source).points;
}
