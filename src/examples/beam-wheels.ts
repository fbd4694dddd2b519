import type { Example } from "./example.ts";

const steel = { youngsModulus: 210e9, poissonRatio: 0.3, density: 7850 };

/**
 * A look-alike of the 60-blade turbine disk of Kellner, Zeman and Šašek, whose dimensions are not
 * published. These are fitted to the frequencies that they print, with the shroud's middle at their
 * radius of 465.5 mm, and its seam 2.55° from one blade and 3.45° from the next.
 */
export const kellnerWheel = {
  kind: "beam-wheel",
  blades: 60,
  engineOrder: 10,
  speedRpm: 2000,
  material: steel,
  disk: {
    boreRadius: 0.0625,
    outerRadius: 0.2465,
    thickness: 0.0125,
    rimDepth: 0.0425,
    rimThickness: 0.017,
  },
  platform: {
    neckLength: 0.005,
    neckThickness: 0.02,
    neckWidth: 0.02,
    thickness: 0.003,
    width: 0.02,
  },
  aerofoil: {
    length: 0.207,
    rootChord: 0.02,
    tipChord: 0.02,
    rootThickness: 0.01,
    tipThickness: 0.01,
    staggerDeg: 90,
    twistDeg: 0,
    elements: 5,
  },
  shroud: { type: "rigid", thickness: 0.008, width: 0.02, offsetDeg: -0.45 },
} as const;

export const stage = {
  kind: "beam-wheel",
  blades: 24,
  engineOrder: 4,
  speedRpm: 6000,
  material: steel,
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

export const forced = {
  version: 1,
  damping: { lossFactor: 0.004 },
  loads: [{ direction: { "tip.tangential": 1 }, amplitude: 1 }],
  outputs: [{ name: "tip", direction: { "tip.tangential": 1 } }],
} satisfies Partial<Example["study"]>;

export const beamWheelExamples: Example[] = [
  {
    name: "beam-wheel",
    subject: "Bladed wheels",
    study: {
      ...forced,
      title: "Twisted blades with platform dampers",
      notes:
        "One sector stands for the whole wheel. Raise the rotor speed to stiffen the blades, or " +
        "change the engine order and watch the wave turn round.",
      structure: stage,
      contacts: [
        {
          law: "jenkins",
          name: "Damper",
          tangent: { "platform.tangential": 1, "next.platform.tangential": -1 },
          slipForce: 80,
          kt: 3e7,
        },
      ],
      analysis: { kind: "frequency-response", from: 420, to: 470, harmonics: 3 },
    },
  },
  {
    name: "mistuned-beam-wheel",
    subject: "Mistuning",
    study: {
      ...forced,
      title: "Mistuned twisted blades",
      notes:
        "The stiff disk couples the blades weakly, so a scatter of 1% in their modal stiffnesses " +
        "confines each peak to a few of them.",
      structure: {
        ...stage,
        mistuning: { pattern: "random", strength: 0.01, seed: 1 },
        reduction: { method: "craig-bampton", bladeModes: 3, diskModes: 2 },
      },
      analysis: { kind: "linear-response", from: 420, to: 450 },
    },
  },
];
