/** Whether a contact stands on every blade of a wheel. */
import { contactSchema, type ContactSpec } from "../../contact/contacts.ts";
import type { Ring } from "../../model/structure.ts";
import { optionOf } from "./blank.ts";
import { directionsIn, isRepeated } from "./directions.ts";

export function sitsOnSeam(contact: ContactSpec): boolean {
  return directionsIn(contactSchema, contact).length === 0;
}

export function canSplit(ring: Ring | undefined, contact: ContactSpec): boolean {
  if (!sitsOnSeam(contact)) return isRepeated(ring, directionsIn(contactSchema, contact));
  const { shape } = optionOf(contactSchema, contact.law);
  return "blade" in shape && !("blade" in contact && contact.blade);
}
