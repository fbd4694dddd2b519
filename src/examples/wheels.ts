import type { Example } from "./example.ts";

export const wheel = {
  kind: "lumped-wheel",
  blades: 24,
  engineOrder: 5,
  diskMass: 0.35,
  platformMass: 0.012,
  tipMass: 0.025,
  groundStiffness: 6e7,
  couplingStiffness: 3e7,
  rootStiffness: 5e6,
  bladeStiffness: 1.2e6,
} as const;

const mistunedWheel = {
  ...wheel,
  mistuning: { pattern: "random", strength: 0.025, seed: 1 },
} as const;

export const dampedWheel = {
  version: 1,
  damping: { stiffnessProportional: 6.5e-7 },
  contacts: [
    {
      law: "jenkins",
      name: "Damper",
      tangent: { platform: 1, "next.platform": -1 },
      slipForce: 15,
      kt: 3e6,
    },
  ],
  loads: [{ direction: { tip: 1 }, amplitude: 1 }],
  outputs: [{ name: "tip", direction: { tip: 1 } }],
  // With a multiple of the blade count, every damper is sampled at the same phases of its cycle.
  analysis: { kind: "frequency-response", from: 900, to: 1120, harmonics: 5, samples: 120 },
} satisfies Partial<Example["study"]>;

export const wheelExamples: Example[] = [
  {
    name: "mistuned-wheel",
    subject: "Bladed wheels",
    study: {
      ...dampedWheel,
      title: "Mistuned wheel with dampers",
      notes:
        "Drag the dampers' slip force: too low and the blades ring freely, too high and the " +
        "dampers stick. The best value lies between.",
      structure: mistunedWheel,
    },
  },
  {
    name: "tuned-wheel",
    subject: "Bladed wheels",
    study: {
      ...dampedWheel,
      title: "Tuned wheel with dampers",
      notes:
        "With identical blades the engine order excites one travelling wave: all curves coincide.",
      structure: wheel,
    },
  },
  {
    name: "wheel-modes",
    subject: "Bladed wheels",
    study: {
      ...dampedWheel,
      title: "Modes of a mistuned wheel",
      notes:
        "Step through the modes: where frequencies crowd, mistuning confines each to a few blades.",
      structure: mistunedWheel,
      analysis: { kind: "linear-modes", count: 24, contacts: "free" },
    },
  },
];
