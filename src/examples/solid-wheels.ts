import type { Example } from "./example.ts";

const wheel = {
  kind: "solid-wheel",
  blades: 24,
  engineOrder: 4,
  speedRpm: 6000,
  material: { youngsModulus: 210e9, poissonRatio: 0.3, density: 7850 },
  disk: {
    boreRadius: 0.05,
    outerRadius: 0.16,
    thickness: 0.02,
    rimDepth: 0.025,
    rimThickness: 0.04,
  },
  platform: { neckLength: 0.02, neckThickness: 0.008, thickness: 0.004, width: 0.048 },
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

const forced = {
  version: 1,
  damping: { lossFactor: 0.004 },
  loads: [{ direction: { "tip.tangential": 1 }, amplitude: 1 }],
  outputs: [{ name: "tip", direction: { "tip.tangential": 1 } }],
} satisfies Partial<Example["study"]>;

export const solidWheelExamples: Example[] = [
  {
    name: "solid-wheel",
    subject: "Bladed wheels",
    study: {
      ...forced,
      title: "Solid blades with wedge dampers",
      notes:
        "The sector is meshed and reduced once. Drag the wedges' mass and only the contacts are " +
        "solved again; change a dimension and it is meshed anew.",
      structure: wheel,
      contacts: [
        {
          law: "platform-wedge",
          name: "Wedge",
          mass: 0.002,
          radius: 0.178,
          alphaDeg: 45,
          betaDeg: 45,
          mu: 0.3,
          kt: 2e7,
        },
      ],
      analysis: { kind: "frequency-response", from: 380, to: 430, harmonics: 3 },
    },
  },
  {
    name: "mistuned-solid-wheel",
    subject: "Bladed wheels",
    study: {
      ...forced,
      title: "Mistuned solid blades",
      notes:
        "A scatter of 1% in the blades' stiffness splits the one tuned peak into many, each on a " +
        "few blades. Another seed needs no new mesh.",
      structure: { ...wheel, mistuning: { pattern: "random", strength: 0.01, seed: 1 } },
      analysis: { kind: "linear-response", from: 380, to: 400 },
    },
  },
];
