/** The dimensions of a beam wheel, from the bore outwards. */
import * as z from "zod";
import { field } from "../../../parameters/field.ts";
import { length } from "../../../parameters/length.ts";
import { LIMITS } from "../../../parameters/limits.ts";
import { blades, operatingFields } from "../../wheel/fields.ts";
import { material } from "../../wheel/material.ts";

const angle = (label: string, help: string, most: number): z.ZodDefault<z.ZodNumber> =>
  field(z.number().min(-most).max(most).default(0), { label, help, unit: "°" });

const disk = z.strictObject({
  boreRadius: length("Bore radius", "The disk is clamped here.", 0.05),
  outerRadius: length("Outer radius", "Where the blades' necks start.", 0.16),
  thickness: length("Web thickness", "Along the shaft, from the bore to the rim.", 0.02),
  rimDepth: length("Rim depth", "How far the rim reaches in from the outer radius.", 0.02),
  rimThickness: length("Rim thickness", "Along the shaft.", 0.036),
  rigid: field(z.boolean().default(false), {
    label: "Rigid",
    help: "Holds the disk still, so that only contacts couple the blades.",
  }),
});

const platform = z.strictObject({
  neckLength: length("Neck length", "From the disk to the platform's underside.", 0.02),
  neckThickness: length("Neck thickness", "Around the wheel.", 0.008),
  neckWidth: length("Neck width", "Along the shaft.", 0.032),
  thickness: length("Thickness", "Outwards. Around the wheel it fills the pitch.", 0.004),
  width: length("Width", "Along the shaft.", 0.044),
});

const aerofoil = z.strictObject({
  length: length("Length", "From the platform to the tip.", 0.11),
  rootChord: length("Root chord", "The length of the section, at the platform.", 0.04),
  tipChord: length("Tip chord", "Chord, thickness and stagger vary linearly.", 0.034),
  rootThickness: length("Root thickness", "Across the chord, at the platform.", 0.006),
  tipThickness: length("Tip thickness", "Across the chord, at the tip.", 0.003),
  staggerDeg: field(z.number().min(-90).max(90), {
    label: "Stagger",
    unit: "°",
    help: "From the shaft to the root's chord, towards the next blade.",
    typical: 20,
  }),
  twistDeg: field(z.number().min(-90).max(90), {
    label: "Twist",
    unit: "°",
    help: "By how much the stagger grows from root to tip.",
    typical: 25,
  }),
  elements: field(z.int().min(1).max(LIMITS.bladeElements).default(6), {
    label: "Elements",
    help: "Along the aerofoil, with six DOFs for each.",
    advanced: true,
  }),
});

const shroud = z.discriminatedUnion("type", [
  field(z.strictObject({ type: z.literal("none") }), {
    label: "None",
    help: "The blades' tips are free.",
  }),
  field(
    z.strictObject({
      type: z.literal("rigid"),
      thickness: length("Thickness", "Outwards. Around the wheel it fills the pitch.", 0.002),
      width: length("Width", "Along the shaft.", 0.028),
      angleDeg: angle("Face angle", "From the shaft to the faces, towards the next blade.", 75),
      offsetDeg: angle("Seam offset", "From mid-pitch to the seam, towards the next blade.", 90),
    }),
    { label: "Rigid", help: "A rigid segment of a ring on each blade's tip." },
  ),
]);

export const parametersSchema = z.strictObject({
  kind: z.literal("beam-wheel"),
  blades,
  ...operatingFields,
  material,
  disk: field(disk, { label: "Disk", help: "A plate with a rim, flexible in all directions." }),
  platform: field(platform, { label: "Platform", help: "A rigid body on a flexible neck." }),
  aerofoil: field(aerofoil, { label: "Aerofoil", help: "A beam of rectangular section." }),
  shroud: field(shroud.default({ type: "none" }), {
    label: "Shroud",
    help: "What the blades carry at their tips.",
  }),
});

export type BeamWheel = z.output<typeof parametersSchema>;
