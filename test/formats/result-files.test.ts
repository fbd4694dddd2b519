import Papa from "papaparse";
import { expect, test } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { resultToCsv } from "../../src/formats/result-csv.ts";
import { resultToJson } from "../../src/formats/result-json.ts";
import { parseStudy } from "../../src/study/parse-study.ts";
import { unitsOf } from "../../src/study/units.ts";
import { oscillator } from "../support/studies.ts";

const measures = { mean: -1e-7, first: 2, phaseDeg: -90, rms: 1.5, peak: 2.25 };

function resultWith(name, changes = {}) {
  const points = [1, 2].map((frequency) => ({
    frequency,
    outputs: { [name]: measures },
    harmonics: Float64Array.of(0, 1, 2),
  }));
  return {
    version: 1,
    status: "complete",
    warnings: [],
    summary: { peakAmplitude: 2 },
    frequencyUnit: "rad/s",
    stats: { solveMs: 1, points: 2 },
    curves: [{ name, parameter: "frequency", quantities: [], discrete: false, points }],
    ...changes,
  };
}

const csvOf = (result) => resultToCsv(result, unitsOf(parseStudy(oscillator())));
const rowsOf = (result) => Papa.parse(csvOf(result), { delimiter: ",", skipEmptyLines: true }).data;

test("JSON holds all but the points' harmonics, even an output of that name", () => {
  const result = resultWith("harmonics");
  const expected = structuredClone(result);
  for (const point of expected.curves[0].points) delete point.harmonics;
  expect(JSON.parse(resultToJson(result))).toStrictEqual(expected);
  expect(result.curves[0].points[0].harmonics).toHaveLength(3);
});

test("JSON holds a result without points", () => {
  const result = resultWith("x", { status: "partial", reason: 'No "rest".', curves: [] });
  expect(JSON.parse(resultToJson(result))).toStrictEqual(result);
});

test("CSV has a row for each point, units in the header and plain negative numbers", () => {
  expect(csvOf(resultWith("x")).split("\r\n")).toEqual([
    "\uFEFFCurve,Status,Frequency (rad/s),x: First harmonic (m),x: Phase (°),x: RMS (m)," +
      "x: Peak (m),x: Mean (m),Notes",
    "x,complete,1,2,-90,1.5,2.25,-1e-7,",
    "x,complete,2,2,-90,1.5,2.25,-1e-7,",
    "",
  ]);
});

test("CSV marks a partial result on every row, and without any point", () => {
  const partial = { status: "partial", reason: "It stopped.", warnings: ["Mind this."] };
  const [, ...rows] = rowsOf(resultWith("x", partial));
  expect(rows.map((row) => row[1])).toEqual(["partial", "partial"]);
  expect(rows[0].at(-1)).toBe("It stopped. Mind this.");
  expect(rowsOf(resultWith("x", { ...partial, curves: [] }))).toEqual([
    ["Curve", "Status", "Notes"],
    ["", "partial", "It stopped. Mind this."],
  ]);
});

test.each(["=1+1", "+x", "-x", "@SUM(1)", " =1", "\t=1", "=1\nx", "a;=1", 'a;"=1', "a\n=1"])(
  "CSV keeps the name %j from becoming a formula",
  (name) => {
    const [header, row] = rowsOf(resultWith(name));
    expect(row[0].replaceAll("'", "")).toBe(name);
    for (const cell of [row[0], ...header].flatMap((text) => text.split(/[;\t\n]/))) {
      expect(cell).not.toMatch(/^[\s"]*[=+\-@]/);
    }
  },
);

const blade = findExample("blade-damper").study;
const bladeOutputs = [
  { name: "deflection", direction: { w8: 1, r8: 0 } },
  { name: "slope", direction: { r8: 1, r1: -1 } },
  { name: "blend", direction: { w8: 1, r8: 0.1 } },
];

test.each([
  [blade.analysis, ["m", "rad", ""]],
  [{ kind: "linear-modes" }, ["1/√kg", "rad/(m·√kg)", ""]],
])("a beam's outputs have the units of their DOFs in $kind", (analysis, expected) => {
  const units = unitsOf(parseStudy({ ...blade, outputs: bladeOutputs, analysis }));
  expect(bladeOutputs.map(({ name }) => units.ofOutput(name, "first"))).toEqual(expected);
});

test.each([
  ["w3", ["m", "N/m", "J"]],
  ["r3", ["rad", "N·m/rad", "J"]],
])("a contact driven along %s has the units of that motion", (dof, expected) => {
  const contacts = [{ ...blade.contacts[0], tangent: { [dof]: 1 } }];
  const units = unitsOf(parseStudy({ ...findExample("joint-loop").study, contacts }));
  const quantities = ["amplitude", "equivalentStiffness", "dissipatedEnergy"];
  expect(quantities.map(units.ofQuantity)).toEqual(expected);
});

test("with other units than SI, only frequency and degrees are shown", () => {
  const structure = {
    kind: "matrices",
    dofs: ["x"],
    mass: [[1]],
    stiffness: [[1]],
    units: "other",
  };
  const units = unitsOf(parseStudy(oscillator({ structure })));
  expect(["frequency", "modalAmplitude"].map(units.ofQuantity)).toEqual(["rad/s", ""]);
  expect(["first", "phaseDeg"].map((measure) => units.ofOutput("x", measure))).toEqual(["", "°"]);
});
