import type { Example } from "./example.ts";

const beamWheel = {
  kind: "beam-wheel",
  blades: 24,
  engineOrder: 5,
  material: { youngsModulus: 210e9, poissonRatio: 0.3, density: 7850 },
  disk: {
    boreRadius: 0.05,
    outerRadius: 0.16,
    thickness: 0.02,
    rimDepth: 0.02,
    rimThickness: 0.036,
  },
  platform: {
    neckLength: 0.02,
    neckThickness: 0.008,
    neckWidth: 0.032,
    thickness: 0.004,
    width: 0.044,
  },
  aerofoil: {
    length: 0.11,
    rootChord: 0.04,
    tipChord: 0.034,
    rootThickness: 0.006,
    tipThickness: 0.003,
    staggerDeg: 20,
    twistDeg: 25,
  },
} as const;

const shared = {
  version: 1,
  damping: { modalRatio: 0.002 },
  loads: [{ direction: { "tip.tangential": 1 }, amplitude: 1 }],
  outputs: [{ name: "tip", direction: { "tip.tangential": 1 } }],
} satisfies Partial<Example["study"]>;

export const diagramExamples: Example[] = [
  {
    name: "nodal-diameters",
    subject: "Waves and rotation",
    study: {
      ...shared,
      title: "Nodal diameters and aliasing",
      notes:
        "Level stretches are blade modes, and rising ones disk modes. Order 19 on 24 blades " +
        "folds back onto 5 nodal diameters, and resonates where the zigzag meets a family there.",
      structure: { ...beamWheel, engineOrder: 19, speedRpm: 6000 },
      analysis: { kind: "nodal-diameters", families: 4 },
    },
  },
  {
    name: "campbell",
    subject: "Waves and rotation",
    study: {
      ...shared,
      title: "Campbell diagram",
      notes:
        "The speed stiffens the blades. Choose a crossing to see its mode, and sweep it to see " +
        "how high it resonates.",
      structure: beamWheel,
      analysis: {
        kind: "campbell",
        from: 0,
        to: 15000,
        lowestOrder: 2,
        highestOrder: 8,
        families: 2,
      },
    },
  },
  {
    name: "localised-modes",
    subject: "Mistuning",
    study: {
      ...shared,
      title: "Localised modes",
      notes:
        "A stiff disk couples its blades so weakly that 1% of mistuning confines most modes to a " +
        "few of them. Drag the strength down, and the MAC gathers on its diagonal.",
      structure: {
        ...beamWheel,
        mistuning: { pattern: "random", strength: 0.01, seed: 3 },
        reduction: { method: "nominal-modes", modes: 3 },
      },
      analysis: { kind: "linear-modes", count: 24 },
    },
  },
];
