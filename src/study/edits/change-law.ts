/** Changing a contact's law, so that as much as possible stays as it was. */
import type { ContactSpec } from "../../contact/contacts.ts";
import { pointsOf } from "../contact-points.ts";
import type { Study } from "../schema.ts";
import { contactOfLaw, frictionOf, mainDirection } from "./contacts.ts";
import type { Edited } from "./edited.ts";
import { ungrouped } from "./face-contacts.ts";
import { sitsOnSeam } from "./repeating.ts";
import { fittedAssembly, restingLoad, seatDamper } from "./seam-contacts.ts";

/** A prescribed motion loses the coordinates that its contact no longer has. */
function withMotionFitted(study: Study, index: number): Study {
  const { analysis } = study;
  if (analysis.kind !== "prescribed-motion" || analysis.contact !== index + 1) return study;
  if (!fittedAssembly(study, index)) return study;
  const kept = analysis.motion.slice(0, pointsOf(study, index)[0].coordinates.length);
  const motion = kept.some(({ share }) => share !== 0) ? kept : [{ share: 1, phaseDeg: 0 }];
  return { ...study, analysis: { ...analysis, motion } };
}

const withContact = (study: Study, index: number, contact: ContactSpec): Study => ({
  ...study,
  contacts: study.contacts.with(index, contact),
});

/** A law that the structure has no seam for was a wrong turn: the contact before it still counts. */
function lastThatFitted(study: Study, index: number, history: readonly Study[]): Study {
  const { contacts } = study;
  if (!sitsOnSeam(contacts[index]) || fittedAssembly(study, index)) return study;
  const { name, enabled } = contacts[index];
  for (const earlier of history.toReversed()) {
    if (earlier.structure.kind !== study.structure.kind) break;
    if (earlier.contacts.length !== contacts.length) break;
    const contact = { ...earlier.contacts[index], enabled, ...(name && { name }) };
    const restored = withContact(study, index, contact);
    if (!sitsOnSeam(contact) || fittedAssembly(restored, index)) return restored;
  }
  return study;
}

/**
 * Keeps the name, the place, the stiffness and the force at which it slips.
 *
 * @param history The drafts before this one, oldest first.
 */
export function changeLaw(
  draft: Study,
  index: number,
  law: string,
  history: readonly Study[] = [],
): Edited {
  const study = lastThatFitted(draft, index, history);
  const old = study.contacts[index];
  if (old.law === law) return { study };
  const known = { ...restingLoad(study, index), ...ungrouped(old) };
  const contact = contactOfLaw(study, law, mainDirection(study, index), known);
  const changed = withMotionFitted(withContact(study, index, contact), index);
  if (contact.law === "coulomb" && old.law !== "coulomb") {
    const note = "The normal starts as a tenth of the tangent. Set it to your contact's geometry.";
    return { study: changed, note };
  }
  return seatDamper(changed, index, frictionOf(known).preload);
}
