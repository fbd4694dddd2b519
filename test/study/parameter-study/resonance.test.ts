import { expect, test } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { parseStudy, runStudy } from "../../../src/index.ts";
import { solveCase } from "../../../src/study/parameter-study/solve-case.ts";
import { planOf } from "../../../src/study/parameter-study/plan-of.ts";
import { runPlan } from "../../../src/study/parameter-study/run-plan.ts";
import { expectRelative, oscillator } from "../../support/studies.ts";

const swept = (study, path, from, to, method) => ({
  ...study,
  parameterStudy: {
    kind: "sweep",
    method,
    parameters: [{ name: "p", fields: [path], values: { spacing: "log", from, to, count: 7 } }],
  },
});

const duffing = oscillator({
  dashpot: 0.05,
  contacts: [{ law: "cubic", direction: { x: 1 }, k3: 1e-3 }],
});
const wheel = findExample("tuned-wheel").study;

test.each([
  ["a blade's damper", findExample("blade-damper").study, "contacts[0].slipForce", 1, 100],
  [
    "a tuned wheel",
    { ...wheel, analysis: { ...wheel.analysis, samples: 1024 } },
    "contacts[0].slipForce",
    1,
    100,
  ],
  ["a resonance that leans over", duffing, "loads[0].amplitude", 0.1, 2],
])("following the resonance of %s gives what whole curves do", async (_, study, path, from, to) => {
  const [followed, whole] = await Promise.all(
    ["resonance", "whole-curves"].map((method) => runStudy(swept(study, path, from, to, method))),
  );
  expect(followed.cases.filter(({ curves }) => !curves)).toHaveLength(5);
  for (const { values, summary } of followed.cases) {
    const expected = whole.cases.find((other) => other.values.p === values.p).summary;
    expectRelative(summary.peakAmplitude, expected.peakAmplitude, 2e-4);
    expectRelative(
      summary.peakFrequencyHz,
      expected.peakFrequencyHz,
      0.05 / expected.qualityFactor,
    );
    expectRelative(summary.qualityFactor, expected.qualityFactor, 5e-3);
  }
});

const twoMasses = {
  kind: "masses",
  masses: [
    { name: "x", mass: 1 },
    { name: "y", mass: 0.1 },
  ],
  springs: [
    { from: "x", stiffness: 1, damping: 0.02 },
    { from: "x", to: "y", stiffness: 0.1 },
  ],
};

test.each([
  ["one resonance", oscillator(), "resonance"],
  ["two resonances", { ...oscillator(), structure: twoMasses }, "analysis"],
])("with %s, the inner cases get the task that suits", async (_, base, kind) => {
  const { amplitude } = base.loads[0];
  const study = parseStudy(
    swept(base, "loads[0].amplitude", 0.1 * amplitude, 0.2 * amplitude, "resonance"),
  );
  const kinds = [];
  const solve = (request) => kinds.push(request.task.kind) && solveCase(study, request);
  await runPlan(planOf(study), { solve, workers: 1 });
  expect(kinds.slice(2)).toEqual(Array(5).fill(kind));
});

test("a resonance whose band leaves the range is traced whole, with its warning", async () => {
  const study = parseStudy(oscillator({ analysis: { to: 0.98 } }));
  const { warnings } = await solveCase(study, {
    settings: {},
    task: { kind: "resonance", nearHz: 0.15 },
  });
  expect(warnings).toEqual([expect.stringContaining("highest at the end of the range")]);
});
