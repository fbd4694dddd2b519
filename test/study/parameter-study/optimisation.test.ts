import { expect, test } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { parseStudy, runStudy } from "../../../src/index.ts";
import { planOf } from "../../../src/study/parameter-study/plan-of.ts";
import { parameterStudyResult } from "../../../src/study/parameter-study/result.ts";
import { runPlan } from "../../../src/study/parameter-study/run-plan.ts";
import { expectRelative, oscillator } from "../../support/studies.ts";

const x = { name: "x", fields: ["loads[0].amplitude"], min: -2, max: 6 };
const y = { name: "y", fields: ["loads[0].phaseDeg"], min: 0, max: 4 };
const shift = { name: "c", fields: ["analysis.to"], values: { spacing: "list", list: [1, 3] } };

/** The optimiser on a formula in place of the solver; undefined fails the case. */
async function optimise(spec, formula) {
  const study = parseStudy(oscillator({ parameterStudy: { kind: "optimisation", ...spec } }));
  const solve = async ({ values }) => {
    const peakAmplitude = formula(values);
    if (peakAmplitude === undefined) return { status: "failed", reason: "No.", summary: {} };
    return { status: "complete", summary: { peakAmplitude } };
  };
  const plan = planOf(study);
  return parameterStudyResult(study, plan, await runPlan(plan, { solve, workers: 2 }), 0);
}

test("finds a parabola's lowest point and where it is 10% higher", async () => {
  const { summary, cases, warnings } = await optimise(
    { parameters: [x] },
    ({ x }) => 10 + (x - 1.3) ** 2,
  );
  expect(Math.abs(summary.bestValue - 1.3)).toBeLessThan(0.002 * 8);
  expect([summary.bandFrom, summary.bandTo]).toEqual(
    [0.3, 2.3].map((end) => expect.closeTo(end, 2)),
  );
  expect(new Set(cases.map(({ values }) => values.x)).size).toBe(cases.length);
  expect(warnings).toEqual([]);
});

test("judges a design by its worst condition, and follows a ridge in two parameters", async () => {
  const { summary, cases, best } = await optimise(
    { parameters: [x, y], conditions: [shift] },
    ({ x, y, c }) => 1 + (x + y - 2 * c) ** 2 + 0.5 * (x - y - 1) ** 2,
  );
  expectRelative(summary.peakAmplitude, 5, 2e-3);
  expect([summary.bestValue, summary.bestValue2]).toEqual(
    [2.5, 1.5].map((at) => expect.closeTo(at, 1)),
  );
  const chosen = cases.find(({ lane, step }) => lane === best.lane && step === best.step);
  expect(chosen.summary.peakAmplitude).toBe(summary.peakAmplitude);
});

test("maximises, and warns at a bound", async () => {
  const { summary, warnings } = await optimise(
    { parameters: [x], goal: "maximise" },
    ({ x }) => x + 4,
  );
  expect(summary).toMatchObject({ bestValue: 6, bandFrom: expect.closeTo(5, 9), bandTo: 6 });
  expect(warnings).toEqual([expect.stringContaining("lies on a bound")]);
});

test("never chooses a design of which one case failed", async () => {
  const { status, summary } = await optimise(
    { parameters: [x], conditions: [shift] },
    ({ x, c }) => (c === 3 && x < 2 ? undefined : 1 + x * x),
  );
  expect(status).toBe("partial");
  expect(summary).toMatchObject({ bestValue: 2, bandFrom: 2 });
  expect(summary.failedCases).toBeGreaterThan(0);
});

test("keeps a whole number whole", async () => {
  const n = { name: "n", fields: ["analysis.harmonics"], min: 1, max: 40 };
  const { summary } = await optimise({ parameters: [n] }, ({ n }) => 1 + Math.abs(n - 17.2));
  expect(summary.bestValue).toBe(17);
});

test("says so if the analysis has no such objective", async () => {
  const { status, reason } = await optimise({ parameters: [x], objective: "toString" }, () => 1);
  expect([status, reason]).toEqual(["partial", expect.stringContaining('value of "toString"')]);
});

test.each([
  [{ ...x, max: -3 }, "parameters[0].max must be above"],
  [{ ...x, scale: "log" }, "parameters[0].min must be above 0"],
  [{ ...x, fields: ["analysis.from"] }, "parameters[0].min gives analysis.from the value -2"],
])("refuses %j", (parameter, message) => {
  const parameterStudy = { kind: "optimisation", parameters: [parameter] };
  expect(() => parseStudy(oscillator({ parameterStudy }))).toThrow(message);
});

test("the best damper is the one that tmdsimpy finds", async () => {
  const { summary } = await runStudy(findExample("best-damper").study);
  expectRelative(summary.bestValue, 6.85, 0.07);
  expectRelative(summary.peakAmplitude, 1.443e-4, 0.005);
});
