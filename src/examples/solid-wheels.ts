import { forced, stage } from "./beam-wheels.ts";
import type { Example } from "./example.ts";

const wheel = {
  ...stage,
  kind: "solid-wheel",
  disk: { ...stage.disk, rimDepth: 0.025, rimThickness: 0.04 },
  platform: { neckLength: 0.02, neckThickness: 0.008, thickness: 0.004, width: 0.048 },
} as const;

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
