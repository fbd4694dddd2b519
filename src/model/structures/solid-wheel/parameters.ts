/** The dimensions of a solid wheel, from the bore outwards. */
import * as z from "zod";
import { field } from "../../../parameters/field.ts";
import { length } from "../../../parameters/length.ts";
import { LIMITS } from "../../../parameters/limits.ts";
import { blades, operatingFields } from "../../wheel/fields.ts";
import { material } from "../../wheel/material.ts";

const angle = (label: string, help: string, typical: number): z.ZodNumber =>
  field(z.number().min(-75).max(75), { label, help, typical, unit: "°" });

const disk = z.strictObject({
  boreRadius: length("Bore radius", "The disk is clamped here.", 0.05),
  outerRadius: length("Outer radius", "Where the blades' necks start.", 0.16),
  thickness: length("Web thickness", "Along the shaft, from the bore to the rim.", 0.02),
  rimDepth: length("Rim depth", "Over this depth the web widens to the rim's thickness.", 0.025),
  rimThickness: length("Rim thickness", "Along the shaft, at the outer radius.", 0.04),
});

const platform = z.strictObject({
  neckLength: length("Neck length", "From the disk to the platform's underside.", 0.02),
  neckThickness: length("Neck thickness", "The neck lies under the root's chord.", 0.008),
  thickness: length("Thickness", "Outwards.", 0.004),
  width: length("Width", "Along the shaft.", 0.048),
  gap: field(z.number().nonnegative().default(0.001), {
    label: "Gap",
    unit: "m",
    shownIn: "mm",
    help: "Between neighbouring platforms, which only contacts join.",
  }),
});

const aerofoil = z.strictObject({
  length: length("Length", "From the platform to the tip.", 0.11),
  rootChord: length("Root chord", "The length of the section, at the platform.", 0.04),
  tipChord: length("Tip chord", "Chord, thickness and stagger vary linearly.", 0.034),
  rootThickness: length("Root thickness", "At mid-chord, at the platform.", 0.006),
  tipThickness: length("Tip thickness", "At mid-chord, at the tip.", 0.003),
  staggerDeg: angle("Stagger", "From the shaft to the root's chord, towards the next blade.", 20),
  twistDeg: angle("Twist", "By how much the stagger grows from root to tip.", 25),
  edgeThickness: field(z.number().min(0.2).max(1).default(0.5), {
    label: "Edge thickness",
    shownIn: "%",
    help: "Of the thickness at mid-chord. The sides are parabolas, or flat at 100%.",
  }),
});

const shroud = z.discriminatedUnion("type", [
  field(z.strictObject({ type: z.literal("none") }), {
    label: "None",
    help: "The blades' tips are free.",
  }),
  field(
    z.strictObject({
      type: z.literal("solid"),
      thickness: length("Thickness", "Outwards. Around the wheel it fills the pitch.", 0.003),
      width: length("Width", "Along the shaft.", 0.034),
      angleDeg: angle("Face angle", "From the shaft to the faces, towards the next blade.", 0),
    }),
    { label: "Solid", help: "A segment of a ring on each blade's tip, meshed with the blade." },
  ),
]);

const mesh = z.strictObject({
  density: field(z.number().min(0.5).max(LIMITS.meshDensity).default(1), {
    label: "Density",
    help: "Scales the number of elements each way. A sector has about 3,500 DOFs at 1, and 20,000 at 2.2.",
  }),
  bladeModes: field(z.int().min(1).max(LIMITS.modesPerDiameter).default(16), {
    label: "Blade modes",
    help: "Modes of the blade with its root, side faces and named points held.",
    advanced: true,
  }),
  diskModes: field(z.int().min(1).max(LIMITS.modesPerDiameter).default(6), {
    label: "Disk modes",
    help: "Modes of the disk's sector with its cuts and the blade's root held.",
    advanced: true,
  }),
  cutShapes: field(z.int().min(12).max(LIMITS.modesPerDiameter).default(24), {
    label: "Cut shapes",
    help: "How many shapes the blade's root may take, and likewise the cut between sectors.",
    advanced: true,
  }),
});

export const parametersSchema = z.strictObject({
  kind: z.literal("solid-wheel"),
  blades,
  ...operatingFields,
  material,
  disk: field(disk, { label: "Disk", help: "A web that widens to a rim." }),
  platform: field(platform, { label: "Platform", help: "A segment of a ring, on a neck." }),
  aerofoil: field(aerofoil, { label: "Aerofoil", help: "Twisted and tapered, without camber." }),
  shroud: field(shroud.default({ type: "none" }), {
    label: "Shroud",
    help: "What the blades carry at their tips.",
  }),
  mesh: field(mesh.prefault({}), {
    label: "Mesh",
    help: "How finely a sector is meshed, and to how many coordinates it is reduced.",
  }),
});

export type SolidWheel = z.output<typeof parametersSchema>;
