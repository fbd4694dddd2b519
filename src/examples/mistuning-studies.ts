/** Statistics and searches over the mistuning of the 36-blade rotor, and of a smaller one. */
import type { Example } from "./example.ts";
import { linear, tuned, withFriction } from "./rotor-36.ts";

const firstFamily = { ...linear, analysis: { kind: "linear-response", from: 47, to: 53 } } as const;

const small = { ...tuned, blades: 12, engineOrder: -1 };

export const mistuningStudyExamples: Example[] = [
  {
    name: "mistuning-monte-carlo",
    subject: "Mistuning",
    study: {
      ...firstFamily,
      title: "400 randomly mistuned wheels",
      notes:
        "With blades within 2% of each other, the worst one moves a quarter more than if tuned.",
      structure: tuned,
      parameterStudy: { kind: "monte-carlo", samples: 400, mistuning: [0.02] },
    },
  },
  {
    name: "mistuning-strength",
    subject: "Mistuning",
    study: {
      ...linear,
      title: "Amplification against mistuning",
      notes:
        "The same wheels at six strengths. The first-order estimate holds only at the two least.",
      structure: small,
      parameterStudy: {
        kind: "monte-carlo",
        samples: 100,
        mistuning: [0.02, 0.001, 0.005, 0.01, 0.05, 0.1],
      },
    },
  },
  {
    name: "mistuning-friction-scatter",
    subject: "Mistuning",
    study: {
      ...withFriction,
      title: "Scatter of blades and shrouds",
      notes: "Six blades with rubbing shrouds, whose slip forces and stiffnesses scatter as well.",
      structure: { ...small, blades: 6 },
      loads: [{ direction: { tip: 1 }, amplitude: 4 }],
      analysis: { kind: "frequency-response", from: 40, to: 60, harmonics: 3, samples: 64 },
      parameterStudy: {
        kind: "monte-carlo",
        samples: 24,
        preloadScatter: [0.2],
        contactStiffnessScatter: [0.1],
      },
    },
  },
  {
    name: "mistuning-worst-pattern",
    subject: "Mistuning",
    study: {
      ...linear,
      title: "The worst pattern within 5%",
      notes:
        "A search finds a wheel that random draws would hardly meet, yet stays below Whitehead's bound.",
      structure: small,
      parameterStudy: { kind: "pattern-search", goal: { find: "worst", strength: 0.05 } },
    },
  },
  {
    name: "mistuning-intentional",
    subject: "Mistuning",
    study: {
      ...linear,
      title: "Two types of blade",
      notes:
        "Each pattern of stiff and soft blades is judged by the same ten random mistunings on top.",
      structure: small,
      parameterStudy: {
        kind: "pattern-search",
        goal: { find: "intentional", strength: 0.1, scatter: 0.02, samples: 10 },
        restarts: 2,
        trials: 40,
      },
    },
  },
  {
    name: "mistuning-best-order",
    subject: "Mistuning",
    study: {
      ...linear,
      title: "The best order of twelve blades",
      notes: "The same blades amplify less in another order.",
      structure: { ...small, mistuning: { pattern: "random", strength: 0.05 } },
      parameterStudy: { kind: "pattern-search", goal: { find: "order" } },
    },
  },
];
