/** Where a study's contacts and outputs stand, once those of a ring have been repeated. */
import { buildContact, type ContactSpec } from "../contact/contacts.ts";
import type { ModelContact } from "./model.ts";
import type { OutputSpec } from "./outputs.ts";
import { onSector, sectorsOf } from "./ring.ts";
import type { Structure } from "./structure.ts";

export function contactName(spec: ContactSpec, index: number): string {
  return spec.name ?? `Contact ${index + 1}`;
}

export function layOutContacts({ ring }: Structure, specs: readonly ContactSpec[]): ModelContact[] {
  const placed: ModelContact[] = [];
  let offset = 0;
  specs.forEach((spec, source) => {
    if (!spec.enabled) return;
    const { coordinates, law } = buildContact(spec);
    const name = contactName(spec, source);
    const directions = coordinates.map(({ direction }) => direction);
    for (const sector of sectorsOf(ring, directions)) {
      placed.push({
        name: sector === undefined ? name : `${name}, blade ${sector + 1}`,
        source,
        offset,
        law,
        coordinates: coordinates.map((coordinate) => ({
          ...coordinate,
          direction: onSector(ring, coordinate.direction, sector),
        })),
      });
      offset += coordinates.length;
    }
  });
  return placed;
}

export type PlacedOutput = OutputSpec & { source: number };

export function layOutOutputs({ ring }: Structure, specs: readonly OutputSpec[]): PlacedOutput[] {
  return specs.flatMap((spec, source) =>
    sectorsOf(ring, [spec.direction]).map((sector) => ({
      ...spec,
      source,
      name: sector === undefined ? spec.name : `${spec.name}${sector + 1}`,
      direction: onSector(ring, spec.direction, sector),
    })),
  );
}
