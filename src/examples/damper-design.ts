import { blade } from "./dampers.ts";
import type { Example } from "./example.ts";
import { dampedWheel, wheel } from "./wheels.ts";

const subject = "Parameter studies";

const slipForce = { name: "Slip force", fields: ["contacts[0].slipForce"] };

export const designExamples: Example[] = [
  {
    name: "damper-family",
    subject,
    study: {
      ...blade,
      title: "A family of curves",
      notes:
        "As the damper's slip force grows, the peak falls, moves up in frequency, and returns.",
      parameterStudy: {
        kind: "sweep",
        parameters: [{ ...slipForce, values: { spacing: "log", from: 1, to: 100, count: 9 } }],
      },
    },
  },
  {
    name: "damper-design-curves",
    subject,
    study: {
      ...blade,
      title: "Design curves of a damper",
      notes: "The best slip force grows in proportion to the excitation, and the least Q stays.",
      parameterStudy: {
        kind: "sweep",
        method: "resonance",
        parameters: [
          { ...slipForce, values: { spacing: "log", from: 1, to: 300, count: 32 } },
          {
            name: "Excitation",
            fields: ["loads[0].amplitude"],
            values: { spacing: "list", list: [0.5, 1, 2] },
          },
        ],
      },
    },
  },
  {
    name: "best-damper",
    subject,
    study: {
      ...blade,
      title: "The best damper",
      notes: "The optimum is broad: the band shows how far the slip force may stray for 10% more.",
      parameterStudy: {
        kind: "optimisation",
        parameters: [{ ...slipForce, min: 1, max: 100, scale: "log" }],
      },
    },
  },
  {
    name: "robust-damper",
    subject,
    study: {
      ...dampedWheel,
      title: "The best damper for every case",
      notes: "One preload must serve three engine orders, whatever the friction turns out to be.",
      structure: wheel,
      contacts: [
        {
          law: "wedge",
          name: "Damper",
          left: { x: { platform: 1 }, y: {} },
          right: { x: { "next.platform": 1 }, y: {} },
          centrifugalForce: 30,
          alphaDeg: 45,
          betaDeg: 45,
          mu: 0.3,
          kt: 3e6,
        },
      ],
      analysis: { ...dampedWheel.analysis, harmonics: 7, samples: 128 },
      parameterStudy: {
        kind: "optimisation",
        parameters: [
          {
            name: "Damper load",
            fields: ["contacts[0].centrifugalForce"],
            min: 3,
            max: 300,
            scale: "log",
          },
        ],
        conditions: [
          {
            name: "Engine order",
            fields: ["structure.engineOrder"],
            values: { spacing: "list", list: [3, 5, 8] },
          },
          {
            name: "Friction",
            fields: ["contacts[0].mu"],
            values: { spacing: "list", list: [0.2, 0.4] },
          },
        ],
      },
    },
  },
];
