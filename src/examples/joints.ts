import { stage } from "./beam-wheels.ts";
import type { Example } from "./example.ts";

const shroudedStage = (angleDeg: number, engineOrder = 4): Example["study"]["structure"] => ({
  ...stage,
  engineOrder,
  blades: 48,
  speedRpm: 3000,
  shroud: { type: "rigid", thickness: 0.003, width: 0.02, angleDeg },
});

type Forced = Pick<Example["study"], "version" | "damping" | "loads" | "outputs">;

const forcedAt = (dof: string, amplitude: number): Forced => ({
  version: 1,
  damping: { lossFactor: 0.004 },
  loads: [{ direction: { [dof]: 1 }, amplitude }],
  outputs: [{ name: "tip", direction: { [dof]: 1 } }],
});

const friction = { name: "Shroud", mu: 0.3, kt: 1e7, kn: 1e7 };

/** A low-pressure turbine stage of Battiato's (2021) blade count and speed. His is not published. */
const battiatoWheel = {
  kind: "beam-wheel",
  blades: 100,
  engineOrder: 10,
  speedRpm: 2387,
  material: stage.material,
  disk: { boreRadius: 0.2, outerRadius: 0.35, thickness: 0.02, rimDepth: 0.03, rimThickness: 0.04 },
  platform: {
    neckLength: 0.015,
    neckThickness: 0.012,
    neckWidth: 0.036,
    thickness: 0.004,
    width: 0.044,
  },
  aerofoil: {
    length: 0.16,
    rootChord: 0.04,
    tipChord: 0.034,
    rootThickness: 0.009,
    tipThickness: 0.006,
    staggerDeg: 20,
    twistDeg: 25,
  },
  shroud: { type: "rigid", thickness: 0.004, width: 0.008, angleDeg: -45 },
} as const;

export const jointExamples: Example[] = [
  {
    name: "shroud-interference",
    subject: "Shrouds and their faces",
    study: {
      ...forcedAt("tip.axial", 0.5),
      title: "Shrouds with an interference",
      notes:
        "The blades twist until their slanted shrouds fit, which leaves about 80 N of the 1000 N " +
        "that rigid blades would feel. Switch on the centrifugal deflection, and untwist adds to it.",
      structure: shroudedStage(-45),
      contacts: [{ law: "shroud", ...friction, fit: { by: "interference", interference: 1e-4 } }],
      analysis: { kind: "frequency-response", from: 840, to: 900, harmonics: 5, samples: 128 },
    },
  },
  {
    name: "shroud-gap",
    subject: "Shrouds and their faces",
    study: {
      ...forcedAt("tip.axial", 1),
      title: "Shrouds with a gap",
      notes:
        "The blades ring freely until their shrouds strike and rub, which cuts the peak and bends " +
        "it to the right.",
      structure: shroudedStage(45, 3),
      contacts: [
        { law: "shroud", ...friction, mu: 0.1, kt: 1e6, kn: 1e6, fit: { by: "gap", gap: 2e-5 } },
      ],
      analysis: { kind: "frequency-response", from: 295, to: 345, harmonics: 7, samples: 128 },
    },
  },
  {
    name: "shroud-interface",
    subject: "Shrouds and their faces",
    study: {
      ...forcedAt("tip.axial", 0.5),
      title: "Shroud face of many points",
      notes:
        "A moment presses one end of the face harder. Step towards the peak, and the map shows " +
        "slip spreading from the other end.",
      structure: shroudedStage(-45),
      contacts: [
        {
          law: "interface",
          ...friction,
          fit: { by: "preload", preload: 100, momentZ: 0.3 },
          points: { at: "grid", columns: 8, rows: 3 },
        },
      ],
      analysis: { kind: "frequency-response", from: 840, to: 910, harmonics: 3, samples: 64 },
    },
  },
  {
    name: "battiato-shroud",
    subject: "Shrouds and their faces",
    study: {
      ...forcedAt("tip.axial", 0.5),
      title: "Shroud meshes that do not match",
      notes:
        "Misalign the faces: points slide off their target, and the resonance falls. A look-alike " +
        "with Battiato's blade count, nodal diameter and contact values, as his blade is not published.",
      structure: battiatoWheel,
      contacts: [
        {
          law: "interface",
          name: "Shroud",
          fit: { by: "preload", preload: 113 },
          mu: 0.5,
          kt: 1e8,
          kn: 1e8,
          points: { at: "grid", columns: 7, rows: 3 },
          pairing: { method: "macroslip-array", columns: 6, rows: 3 },
        },
      ],
      analysis: { kind: "frequency-response", from: 840, to: 910, harmonics: 3, samples: 64 },
    },
  },
  {
    name: "rough-joint",
    subject: "Shrouds and their faces",
    study: {
      ...forcedAt("tip.axial", 0.4),
      title: "Rough joint between shrouds",
      notes:
        "Only part of a rough face touches, so more preload stiffens the joint even while it " +
        "sticks. The contact panel has its cells and Sextro's complex 6 × 6 stiffness.",
      structure: shroudedStage(-45),
      contacts: [
        {
          law: "rough-joint",
          name: "Shroud",
          preload: 100,
          momentZ: 0.3,
          mu: 0.3,
          roughness: 7.5e-6,
          stiffness: { from: "values", kn: 8e7, kt: 3e7 },
          place: { on: "seam" },
        },
      ],
      analysis: { kind: "frequency-response", from: 870, to: 930, harmonics: 3, samples: 48 },
    },
  },
];
