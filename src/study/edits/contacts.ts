import { contactSchema, type ContactSpec } from "../../contact/contacts.ts";
import { mu as frictionCoefficient } from "../../contact/fields.ts";
import { withoutNoise } from "../../formats/quantity-number.ts";
import { contactName } from "../../model/layout.ts";
import { onSector, sectorsOf } from "../../model/ring.ts";
import { buildStructure } from "../../model/structures.ts";
import { combineDirections, type Direction } from "../../parameters/direction.ts";
import type { FieldInfo } from "../../parameters/field.ts";
import { pointsOf } from "../contact-points.ts";
import type { Study } from "../schema.ts";
import { blankValue, fillIn, optionOf, unusedName, type Fields } from "./blank.ts";
import { directionsIn, mapDirections } from "./directions.ts";
import type { Edited } from "./edited.ts";
import { damperDirection } from "./places.ts";
import { scalesOf, sizedTypical } from "./sizing.ts";

/** A law that gains a normal starts with this share of the tangent: a slightly inclined face. */
const NORMAL_SHARE = 0.1;

export function mainDirection(contact: ContactSpec): Direction {
  if ("left" in contact) return combineDirections([1, contact.left.x], [-1, contact.right.x]);
  return directionsIn(contactSchema, contact)[0];
}

function sideOf(direction: Direction, sign: 1 | -1): Direction {
  const terms = Object.entries(direction).filter(([, weight]) => sign * weight > 0);
  return Object.fromEntries(terms.map(([dof, weight]) => [dof, sign * weight]));
}

const numberIn = (fields: Fields, ...keys: string[]): number | undefined =>
  keys.map((key) => fields[key]).find((value) => typeof value === "number");

/** The same friction in each law's terms: slip force = friction coefficient × normal load. */
function frictionOf(old: Fields): Fields {
  const mu = numberIn(old, "mu") ?? (blankValue(frictionCoefficient) as number);
  const given = numberIn(old, "slipForce");
  const load = given === undefined ? numberIn(old, "preload", "centrifugalForce") : given / mu;
  if (load === undefined) return {};
  const slipForce = given ?? withoutNoise(mu * Math.max(load, 0));
  return { mu, slipForce, preload: withoutNoise(load), centrifugalForce: withoutNoise(load) };
}

function contactOfLaw(study: Study, law: string, direction: Direction, old: Fields): ContactSpec {
  const { shape } = optionOf(contactSchema, law);
  const stiffness = numberIn(old, "kt", "kn");
  const scales = { ...scalesOf(study, direction), ...(stiffness && { stiffness }) };
  const inclined = "tangent" in shape && "normal" in shape;
  const known = {
    ...frictionOf(old),
    left: { x: sideOf(direction, 1), y: {} },
    right: { x: sideOf(direction, -1), y: {} },
    kt: stiffness,
    kn: stiffness,
    ...old,
    ...(inclined && !("tangent" in old && "normal" in old)
      ? { normal: combineDirections([NORMAL_SHARE, direction]) }
      : {}),
    law,
  };
  const typical = (info: FieldInfo): unknown =>
    info.shape === "direction" ? direction : sizedTypical(info, scales);
  return fillIn(shape, known, typical) as ContactSpec;
}

export function newContact(study: Study, law = "jenkins"): ContactSpec {
  const name = unusedName(`Contact ${study.contacts.length + 1}`, study.contacts.map(contactName));
  return contactOfLaw(study, law, damperDirection(study), { name });
}

/** A prescribed motion loses the coordinates that its contact no longer has. */
function withMotionFitted(study: Study, index: number): Study {
  const { analysis } = study;
  if (analysis.kind !== "prescribed-motion" || analysis.contact !== index + 1) return study;
  const kept = analysis.motion.slice(0, pointsOf(study, index)[0].coordinates.length);
  const motion = kept.some(({ share }) => share !== 0) ? kept : [{ share: 1, phaseDeg: 0 }];
  return { ...study, analysis: { ...analysis, motion } };
}

/** Keeps the name, the direction, the stiffness and the force at which it slips. */
export function changeLaw(study: Study, index: number, law: string): Edited {
  const old = study.contacts[index];
  const contact = contactOfLaw(study, law, mainDirection(old), old);
  const changed = withMotionFitted(
    { ...study, contacts: study.contacts.with(index, contact) },
    index,
  );
  if (contact.law === "coulomb" && old.law !== "coulomb") {
    const note = "The normal starts as a tenth of the tangent. Set it to your contact's geometry.";
    return { study: changed, note };
  }
  return { study: changed };
}

/** Puts any number of contacts in the place of one. A prescribed motion stays with its own. */
export function replaceContact(study: Study, index: number, contacts: ContactSpec[]): Study {
  const { analysis } = study;
  const changed = { ...study, contacts: study.contacts.toSpliced(index, 1, ...contacts) };
  if (analysis.kind !== "prescribed-motion") return changed;
  const shift = analysis.contact > index + 1 ? contacts.length - 1 : 0;
  const contact = Math.max(1, Math.min(analysis.contact + shift, changed.contacts.length));
  return { ...changed, analysis: { ...analysis, contact } };
}

/** Turns a contact that is repeated around a wheel into one for each blade. */
export function splitContact(study: Study, index: number): Study {
  const { ring } = buildStructure(study.structure);
  const contact = study.contacts[index];
  const copies = sectorsOf(ring, directionsIn(contactSchema, contact)).map((sector) =>
    sector === undefined
      ? contact
      : {
          ...mapDirections(contactSchema, contact, (each) => onSector(ring, each, sector)),
          name: `${contactName(contact, index)}, blade ${sector + 1}`,
        },
  );
  return replaceContact(study, index, copies);
}
