import type { Example } from "./example.ts";

const subject = "Dampers and joints";

export const blade = {
  version: 1,
  structure: {
    kind: "beam",
    length: 0.2,
    width: 0.03,
    thickness: 0.006,
    youngsModulus: 210e9,
    density: 7850,
  },
  damping: { modalRatio: 0.003 },
  contacts: [{ law: "jenkins", name: "Damper", tangent: { w3: 1 }, slipForce: 30, kt: 6e5 }],
  loads: [{ direction: { w8: 1 }, amplitude: 1 }],
  outputs: [{ name: "tip", direction: { w8: 1 } }],
  analysis: { kind: "frequency-response", from: 100, to: 200, harmonics: 7 },
} satisfies Partial<Example["study"]>;

const joint = {
  law: "iwan",
  name: "Joint",
  tangent: { w2: 1 },
  slipForce: 80,
  kt: 2e6,
  chi: -0.5,
  beta: 0.1,
} as const;

const shroud = {
  version: 1,
  structure: {
    kind: "masses",
    masses: ["x", "y", "z"].map((name) => ({ name, mass: 0.1 })),
    springs: [
      { from: "x", stiffness: 4e5, damping: 4 },
      { from: "y", stiffness: 4.4e5, damping: 4 },
      { from: "z", stiffness: 2e6, damping: 9 },
    ],
  },
  analysis: { kind: "frequency-response", from: 280, to: 420, harmonics: 5 },
} satisfies Partial<Example["study"]>;

const shroudContact = {
  law: "coulomb",
  name: "Shroud",
  tangent: { x: 1 },
  kt: 2e5,
  kn: 4e5,
} as const;

export const damperExamples: Example[] = [
  {
    name: "blade-damper",
    subject,
    study: {
      ...blade,
      title: "Blade with a ground damper",
      notes:
        "Lower the slip force: the peak falls, slides from the stuck frequency towards the free " +
        "one, and rises again.",
    },
  },
  {
    name: "wedge-damper",
    subject,
    study: {
      version: 1,
      title: "Two blades and a wedge damper",
      notes: "Each face's friction changes the load on the other, which skews both loops.",
      structure: {
        kind: "masses",
        masses: ["left", "right"].map((name) => ({ name, mass: 0.05 })),
        springs: [
          { from: "left", stiffness: 2e6 },
          { from: "right", stiffness: 2.06e6 },
        ],
      },
      damping: { modalRatio: 0.005 },
      contacts: [
        {
          law: "wedge",
          name: "Wedge",
          left: { x: { left: 0.3 }, y: { left: 0.12 } },
          right: { x: { right: 0.3 }, y: { right: -0.12 } },
          centrifugalForce: 40,
          alphaDeg: 60,
          betaDeg: 30,
          mu: 0.3,
          kt: 2e6,
        },
      ],
      loads: [
        { direction: { left: 1 }, amplitude: 10 },
        { direction: { right: 1 }, amplitude: 10, phaseDeg: 120 },
      ],
      outputs: ["left", "right"].map((name) => ({ name, direction: { [name]: 1 } })),
      analysis: { kind: "frequency-response", from: 940, to: 1180 },
    },
  },
  {
    name: "shroud-liftoff",
    subject,
    study: {
      ...shroud,
      title: "Shroud that lifts off",
      notes:
        "Near resonance the normal load falls to zero once a cycle, and the loop closes to a line.",
      contacts: [{ ...shroudContact, normal: { x: 0.3, z: 1 }, preload: 12, mu: 0.5 }],
      loads: [{ direction: { x: 1 }, amplitude: 10 }],
      outputs: [{ name: "x", direction: { x: 1 } }],
    },
  },
  {
    name: "shroud-plane-slip",
    subject,
    study: {
      ...shroud,
      title: "Shroud slipping in a plane",
      notes:
        "Open the orbit and lower the preload: on an ellipse the contact can slip all cycle long.",
      contacts: [
        { ...shroudContact, tangent2: { y: 1 }, normal: { x: 0.1, z: 1 }, preload: 30, mu: 0.4 },
      ],
      loads: [
        { direction: { x: 1 }, amplitude: 10 },
        { direction: { y: 1 }, amplitude: 8, phaseDeg: 90 },
      ],
      outputs: ["x", "y"].map((name) => ({ name, direction: { [name]: 1 } })),
    },
  },
  {
    name: "bolted-joint",
    subject,
    study: {
      ...blade,
      title: "Beam with a bolted joint",
      notes:
        "Microslip damps at every amplitude. Raise the load and the resonance softens and widens.",
      contacts: [joint],
      analysis: { kind: "frequency-response", from: 110, to: 180, harmonics: 3, samples: 128 },
    },
  },
  {
    name: "joint-loop",
    subject,
    study: {
      ...blade,
      title: "A joint's loop against amplitude",
      notes:
        "Stiffness falls steadily with amplitude, while the damping peaks near the onset of gross slip.",
      contacts: [joint],
      analysis: { kind: "prescribed-motion", from: 1e-6, to: 1e-2, frequency: 150, harmonics: 7 },
    },
  },
  {
    name: "damper-mode",
    subject,
    study: {
      ...blade,
      title: "Nonlinear mode of a damped blade",
      notes:
        "The frequency falls from stuck to free as the amplitude grows; the damping peaks between.",
      analysis: { kind: "nonlinear-mode", from: 1e-5, to: 1e-2, harmonics: 7 },
    },
  },
];
