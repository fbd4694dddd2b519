/** A bladed wheel whose sectors are chains ground – disk – platform – tip, joined at the disk. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { buildMistuning, mistuningSchema } from "../mistuning.ts";
import {
  connect,
  uniformTranslation,
  zeroMatrices,
  type Structure,
  type StructureMatrices,
} from "../structure.ts";

const SECTOR_DOFS = ["disk", "platform", "tip"];

const mass = (label: string, help: string, typical: number): z.ZodNumber =>
  field(z.number().positive(), { label, help, typical, unit: "kg" });

const stiffness = (label: string, help: string, typical: number): z.ZodNumber =>
  field(z.number().nonnegative(), { label, help, typical, unit: "N/m" });

const parametersSchema = z.strictObject({
  kind: z.literal("lumped-wheel"),
  blades: field(z.int().min(2).max(LIMITS.blades), {
    label: "Blades",
    help: "Blade j has the DOFs diskj, platformj and tipj, counted from 1.",
    typical: 24,
  }),
  engineOrder: field(z.int(), {
    label: "Engine order",
    help: "Load waves per revolution. A positive order travels towards higher blade numbers.",
    typical: 5,
  }),
  diskMass: mass("Disk mass", "The disk's share for one blade.", 0.35),
  platformMass: mass("Platform mass", "The blade's root and platform.", 0.012),
  tipMass: mass("Tip mass", "The aerofoil's modal mass.", 0.025),
  groundStiffness: stiffness("Disk to ground", "Holds each disk sector to the shaft.", 6e7),
  couplingStiffness: stiffness("Disk to disk", "Couples neighbouring sectors.", 3e7),
  rootStiffness: stiffness("Disk to platform", "The blade's neck.", 5e6),
  bladeStiffness: stiffness("Platform to tip", "The aerofoil.", 1.2e6),
  mistuning: field(mistuningSchema.default({ pattern: "none" }), {
    label: "Mistuning",
    help: "How the blades' stiffnesses differ.",
  }),
  mistunedPart: field(z.enum(["aerofoil", "whole-blade"]).default("aerofoil"), {
    label: "Mistuned part",
    help: "Whether mistuning scales the spring from platform to tip alone, or the neck's too.",
    advanced: true,
  }),
});

type WheelParameters = z.output<typeof parametersSchema>;

function checkMistuning({ blades, mistuning }: WheelParameters, context: z.RefinementCtx): void {
  if (mistuning.pattern !== "list" || mistuning.values.length === blades) return;
  context.addIssue({
    code: "custom",
    path: ["mistuning", "values"],
    message: `has ${mistuning.values.length} values for ${blades} blades. Give one for each blade.`,
  });
}

const schema = field(parametersSchema.superRefine(checkMistuning), {
  label: "Lumped wheel",
  help: "A bladed disk with three masses for each blade.",
});

function assemble(wheel: WheelParameters): StructureMatrices {
  const size = SECTOR_DOFS.length * wheel.blades;
  const matrices = zeroMatrices(size);
  buildMistuning(wheel.mistuning)(wheel.blades).forEach((deviation, blade) => {
    const disk = SECTOR_DOFS.length * blade;
    const platform = disk + 1;
    const tip = disk + 2;
    const nextDisk = (disk + SECTOR_DOFS.length) % size;
    const rootDeviation = wheel.mistunedPart === "whole-blade" ? deviation : 0;
    matrices.mass.set(disk, disk, wheel.diskMass);
    matrices.mass.set(platform, platform, wheel.platformMass);
    matrices.mass.set(tip, tip, wheel.tipMass);
    connect(matrices.stiffness, wheel.groundStiffness, disk);
    connect(matrices.stiffness, wheel.couplingStiffness, disk, nextDisk);
    connect(matrices.stiffness, wheel.rootStiffness * (1 + rootDeviation), disk, platform);
    connect(matrices.stiffness, wheel.bladeStiffness * (1 + deviation), platform, tip);
  });
  return matrices;
}

export const lumpedWheel = defineKind(schema, (wheel): Structure => {
  const dofs = Array.from({ length: wheel.blades }, (_, blade) =>
    SECTOR_DOFS.map((dof) => `${dof}${blade + 1}`),
  ).flat();
  return {
    dofs,
    translation: uniformTranslation(dofs),
    ring: { sectors: wheel.blades, sectorDofs: SECTOR_DOFS, engineOrder: wheel.engineOrder },
    assemble: () => assemble(wheel),
  };
});
