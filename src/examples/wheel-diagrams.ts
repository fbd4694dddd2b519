import { forced, stage } from "./beam-wheels.ts";
import type { Example } from "./example.ts";

const beamWheel = { ...stage, engineOrder: 5, speedRpm: 0 };

const shared = { ...forced, damping: { modalRatio: 0.002 } };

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
