import { describe, expect, test } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { parseStudy, runStudy } from "../../../src/index.ts";
import { studyOfCase } from "../../../src/study/parameter-study/case.ts";
import { expectRelative, oscillator } from "../../support/studies.ts";

const list = (...values) => ({ spacing: "list", list: values });
const swept = (study, ...parameters) => ({
  ...study,
  parameterStudy: { kind: "sweep", parameters },
});
const dashpot = { name: "c", fields: ["structure.springs[0].damping"] };

test("a sweep of two parameters gives the linear oscillator's peak and Q", async () => {
  const { status, cases, summary, best } = await runStudy(
    swept(
      oscillator(),
      { ...dashpot, values: { spacing: "log", from: 0.001, to: 0.1, count: 3 } },
      { name: "F", fields: ["loads[*].amplitude"], values: list(1, 3) },
    ),
  );
  expect(status).toBe("complete");
  expect(cases.map(({ values }) => [values.c, values.F]).join(" ")).toBe(
    "0.001,1 0.01,1 0.1,1 0.001,3 0.01,3 0.1,3",
  );
  for (const { values, summary, curves } of cases) {
    const ratio = values.c / 2;
    const damped = Math.sqrt(1 - ratio ** 2);
    expectRelative(summary.peakAmplitude, values.F / (2 * ratio * damped), 1e-6);
    const [low, high] = [-1, 1].map((side) =>
      Math.sqrt(1 - 2 * ratio ** 2 + side * 2 * ratio * damped),
    );
    expectRelative(summary.qualityFactor, Math.sqrt(1 - 2 * ratio ** 2) / (high - low), 1e-3);
    expectRelative(Math.max(...curves[0].columns.first), summary.peakAmplitude, 1e-6);
  }
  expect(summary).toMatchObject({ cases: 6, failedCases: 0 });
  expect(best).toEqual({ lane: 2, step: 0 });
});

test("a case that fails is kept with its reason, counted, and left out of the figures", async () => {
  const study = swept(oscillator(), { ...dashpot, values: list(0.1, 0, 0.05) });
  const { status, reason, cases, summary } = await runStudy(study);
  expect(status).toBe("partial");
  expect(reason).toMatch(/^1 case of 3 failed.*without bound/);
  expect(cases[1]).toMatchObject({ status: "failed", summary: {} });
  expect(summary.highestPeakAmplitude).toBe(cases[2].summary.peakAmplitude);
});

test("a value that only the whole study refuses fails its case alone", async () => {
  const parameter = { name: "end", fields: ["analysis.to"], values: list(0.5, 2) };
  const { cases } = await runStudy(swept(oscillator(), parameter));
  expect(cases.map(({ status }) => status)).toEqual(["failed", "complete"]);
  expect(cases[0].reason).toContain("nothing to sweep");
});

test("a case's settings give a study with the same result", async () => {
  const fields = ['contacts[*].tangent["next.platform"]'];
  const study = swept(findExample("tuned-wheel").study, { name: "w", fields, values: list(-0.5) });
  const [{ settings, summary }] = (await runStudy(study)).cases;
  expect((await runStudy(studyOfCase(study, settings))).summary).toEqual(summary);
});

test("an entry of a matrix can be swept", async () => {
  const structure = {
    kind: "matrices",
    dofs: ["x"],
    mass: [[1]],
    damping: [[0.01]],
    stiffness: [[1]],
  };
  const parameter = { name: "k", fields: ["structure.stiffness[0][0]"], values: list(2.25) };
  const { cases } = await runStudy(swept(oscillator({ structure }), parameter));
  expectRelative(2 * Math.PI * cases[0].summary.peakFrequencyHz, 1.5, 1e-4);
});

test("a range over a whole number takes each once", async () => {
  const values = { spacing: "linear", from: -1, to: 1, count: 9 };
  const parameter = { name: "order", fields: ["structure.engineOrder"], values };
  const { cases } = await runStudy(swept(findExample("rotor-36-tuned").study, parameter));
  expect(cases.map((each) => each.values.order)).toEqual([-1, 0, 1]);
});

describe("is refused at its field", () => {
  const valid = { ...dashpot, values: list(0.1) };
  const wide = { spacing: "linear", from: 1, to: 2, count: 1000 };
  test.each([
    [[{ ...valid, fields: ["structure.kind"] }], "parameters[0].fields[0] is"],
    [[{ ...valid, fields: ["contacts[*].kt"] }], "leads to no number"],
    [[{ ...valid, fields: ["a..b"] }], "leads to no number"],
    [[{ ...valid, fields: ["parameterStudy.parameters[0].values.list[0]"] }], "leads to no number"],
    [[{ ...valid, fields: ["analysis.from"], values: list(-1) }], "analysis.from the value -1"],
    [[valid, { ...valid, name: "d" }], "as another parameter does"],
    [[valid, { ...valid, fields: ["analysis.to"] }], 'repeats the name "c"'],
    [
      [
        { ...valid, values: wide },
        { name: "to", fields: ["analysis.to"], values: wide },
      ],
      "make 1000000 cases",
    ],
  ])("%#: %j", (parameters, message) => {
    expect(() => parseStudy(swept(oscillator(), ...parameters))).toThrow(message);
  });
});
