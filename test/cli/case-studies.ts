import { oscillator } from "../support/studies.ts";

const slip = { name: "=slip", fields: ["contacts[0].slipForce"] };
const damped = (parameterStudy, analysis = {}) =>
  oscillator({
    contacts: [{ law: "jenkins", tangent: { x: 1 }, kt: 1, slipForce: 1 }],
    analysis: { harmonics: 1, samples: 32, ...analysis },
    parameterStudy,
  });

export const sweep = (count = 5, analysis = {}) =>
  damped(
    { kind: "sweep", parameters: [{ ...slip, values: { spacing: "log", from: 1, to: 9, count } }] },
    analysis,
  );

export const optimisation = () =>
  damped({ kind: "optimisation", parameters: [{ ...slip, min: 0.5, max: 20 }] });

export const withoutTiming = (text) => text.replace(/"solveMs":[^,}]*/, "");
