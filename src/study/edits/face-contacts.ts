/** Rough contacts, shrouds and interfaces keep in groups what other laws have as plain fields. */
import { buildStructure } from "../../model/structures.ts";
import type { Direction } from "../../parameters/direction.ts";
import { isRecord } from "../../parameters/walk.ts";
import type { Study } from "../schema.ts";
import type { Fields } from "./blank.ts";

/** A contact's fields, with its preload and stiffnesses also outside their groups. */
export function ungrouped(contact: Fields): Fields {
  const [fit, stiffness] = [contact.fit, contact.stiffness].map((group) =>
    isRecord(group) ? group : {},
  );
  const inside = { preload: fit.preload, kn: stiffness.kn, kt: stiffness.kt };
  const given = Object.entries(inside).filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), ...contact };
}

/** The groups for a contact with these plain fields, which slips along `direction`. */
export function grouped(study: Study, direction: Direction, { preload, kn, kt }: Fields): Fields {
  const seams = buildStructure(study.structure).ring?.seams;
  const onTips = Object.keys(direction).some((dof) => dof.includes("tip"));
  const seam = seams?.shroud && onTips ? "shroud" : "platform";
  return {
    seam,
    place: seams ? { on: "seam", seam } : { on: "directions", alongY: direction },
    fit: { by: "preload", preload },
    stiffness: { from: "values", kn, kt },
  };
}
