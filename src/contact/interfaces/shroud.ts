/** Neighbouring shrouds that touch at the centre of their faces, with friction and lift-off. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { frameOf, pointOn, seamOf } from "../face.ts";
import * as fields from "../fields.ts";
import { frictionPoint } from "../friction-point.ts";
import type { Contact } from "../law.ts";
import type { ContactSetting } from "../setting.ts";
import { byGap, byInterference, FIT, overlapOf, preloadForce } from "./fields.ts";
import { directionsBetween, flankAngleDeg, turnedFrame } from "./seam.ts";

const byPreload = field(z.strictObject({ by: z.literal("preload"), preload: preloadForce }), {
  label: "Given preload",
  help: "The blades are taken to have settled under it already.",
});

const schema = field(
  z.strictObject({
    law: z.literal("shroud"),
    ...fields.seamFields,
    fit: field(
      z.discriminatedUnion("by", [byPreload, byInterference, byGap]).prefault({ by: "preload" }),
      FIT,
    ),
    flankAngleDeg,
    mu: fields.mu,
    kt: fields.kt,
    kn: fields.kn,
  }),
  {
    label: "Shroud",
    help: "One point between neighbouring shrouds, which slips in their plane and may lift off.",
    wheelOnly: true,
  },
);

export const shroud = defineKind(schema, (contact, setting: ContactSetting): Contact => {
  const { fit, kt, kn, mu } = contact;
  const { own, next } = seamOf(setting, "shroud");
  const frame = turnedFrame(frameOf(own), contact.flankAngleDeg);
  const [near, far] = [own, next].map((face) => pointOn(face, 0.5, 0.5).motion);
  return frictionPoint({
    ...directionsBetween(near, far, frame),
    kt,
    kn,
    mu,
    preload: fit.by === "preload" ? fit.preload : kn * overlapOf(fit),
    interferes: fit.by !== "preload",
  });
});
