import { beforeAll, describe, expect, it } from "vitest";
import { resultToCsv } from "../../../src/formats/result-csv.ts";
import { figuresOf } from "../../../src/formats/result-figures.ts";
import { parseStudy, pointInspector } from "../../../src/index.ts";
import { unitsOf } from "../../../src/study/units.ts";
import { furtherFigures } from "../../../src/ui/response/chart/further-figures.ts";
import { pinLayer } from "../../../src/ui/response/chart/layers.ts";
import { legendOf, responseChart } from "../../../src/ui/response/chart/response-chart.ts";
import { sweepAround } from "../../../src/study/edits/sweep-around.ts";
import { pointValues } from "../../../src/ui/response/point/point-values.ts";
import { resolveSelection, selectionAt } from "../../../src/ui/state/selection.ts";
import { bladeResponse } from "../../../src/ui/wheel/blade-response.ts";
import { waveSentence } from "../../../src/ui/wheel/facts.ts";
import { variant } from "../../support/wheel-diagrams.ts";
import { sceneOf, solve } from "./scenes.ts";

const rotor = (analysis, wheel = {}) =>
  solve(parseStudy(variant("rotor-36-tuned", analysis, wheel)));
const lineOf = (scene, name) =>
  responseChart(scene).rows[0].lines.find((line) => line.name === name);
const campbell = { kind: "campbell", from: 0, to: 2000, highestOrder: 4, families: 2, steps: 4 };

describe("a diagram", () => {
  it("draws the zigzag through the order's aliased diameter, in any unit", async () => {
    const solution = await rotor({ kind: "nodal-diameters" }, { engineOrder: 65, speedRpm: 60 });
    for (const [frequencyUnit, factor] of [
      ["Hz", 1],
      ["rad/s", 2 * Math.PI],
      ["rpm", 1],
    ]) {
      const scene = sceneOf(solution, { frequencyUnit });
      const [{ x, y }] = lineOf(scene, "Excitation").paths;
      expect([x[0], y[0] / factor]).toEqual([7, expect.closeTo(65, 9)]);
      const leg = lineOf(scene, "Forward orders").paths[1];
      expect([...leg.x, ...leg.y.map((end) => Math.round(end / factor))]).toEqual([0, 18, 72, 54]);
    }
    const { point } = resolveSelection(solution, null);
    expect(point).toMatchObject({ nodalDiameter: 7, travel: 1, family: 1 });
  });

  it("starts on its own order's crossing, which lies on that order's line", async () => {
    const solution = await rotor(campbell);
    const { point } = resolveSelection(solution, null);
    expect(point).toMatchObject({ engineOrder: -3, family: 1 });
    const [{ x, y }] = lineOf(sceneOf(solution), "Own order").paths;
    expect((point.speedRpm * y[1]) / x[1]).toBeCloseTo(49.65768, 4);
  });

  it("keeps a selection in its family through an edit", async () => {
    const selection = selectionAt(await rotor(campbell), 1, 2);
    const { point } = resolveSelection(await rotor({ ...campbell, to: 2100 }), selection);
    expect(point).toMatchObject({ family: 2, nodalDiameter: 1, speedRpm: 1050 });
  });

  it("lists its crossings in a CSV file", async () => {
    const { study, curves, header } = await rotor(campbell);
    const rows = resultToCsv({ ...header, curves }, unitsOf(study)).split("\r\n");
    expect(rows[0]).toContain(
      "Rotor speed (rpm),Frequency (Hz),Family,Nodal diameter,Travel,Engine order,tip1: First harmonic (1/√kg)",
    );
    expect(rows.filter((row) => row.startsWith("Crossings"))).toHaveLength(
      header.summary.crossings,
    );
  });
});

describe("the sweep around a crossing", () => {
  let crossing, sweep;
  beforeAll(async () => {
    const diagram = await rotor(campbell);
    crossing = diagram.curves.at(-1).points[0];
    sweep = await solve(parseStudy(sweepAround(diagram.study, crossing)));
  });

  it("peaks there, and is drawn as one curve against a linear axis of speed", () => {
    expect(sweep.study.structure.engineOrder).toBe(4);
    expect(sweep.header.summary.peakSpeedRpm / crossing.speedRpm).toBeCloseTo(1, 4);
    const scene = sceneOf(sweep, { frequencyUnit: "rpm", peaks: false });
    const { x, rows } = responseChart(scene);
    expect(x).toMatchObject({ label: "Rotor speed", unit: "rpm", log: false });
    expect(rows[0].lines.flatMap(({ paths }) => paths)).toHaveLength(1);
    expect(legendOf(scene).map(({ name }) => name)).toEqual(["Every blade"]);
    const values = pointValues(scene, resolveSelection(sweep, null));
    expect(values.at(-1)).toEqual({
      label: "Frequency",
      text: `${crossing.frequency.toFixed(3)} Hz`,
    });
  });

  it("shares its axes with a frequency response, either way round", async () => {
    const response = await rotor({ kind: "linear-response", from: 45, to: 54 }, { engineOrder: 4 });
    const pinned = (main, pin) =>
      lineOf(
        sceneOf(main, {}, (plan) => [pinLayer("Pin", 0, pin, plan)]),
        "Pin",
      ).paths[0].x;
    expect(pinned(sweep, response)[0]).toBeCloseTo((45 * 60) / 4, 9);
    expect(pinned(response, sweep)[0]).toBeCloseTo((sweep.study.analysis.from * 4) / 60, 9);
  });
});

describe("a wheel's response", () => {
  it("gives each blade's highest amplitude, and the amplification with its units", async () => {
    const analysis = { kind: "linear-response", from: 49, to: 50 };
    const solution = await solve(parseStudy(variant("rotor-36-mistuned", analysis)));
    const { highest, tunedPeak } = bladeResponse(solution, solution.curves[0].points[0], "tip");
    expect(1000 * Math.max(...highest)).toBeCloseTo(23.498, 1);
    expect(1000 * tunedPeak).toBeCloseTo(18.093, 2);
    expect(furtherFigures(solution, sceneOf(solution).plan)).toEqual(
      expect.arrayContaining([
        { label: "Tuned peak", text: "18.09 mm" },
        { label: "Amplification", text: "1.299" },
      ]),
    );
  });

  it("states the wave of a tuned wheel", async () => {
    const analysis = { kind: "linear-response", from: 49, to: 50 };
    const { study, curves } = await rotor(analysis, { blades: 100, engineOrder: 66 });
    expect(waveSentence({ study, details: pointInspector(study)(curves[0].points[0]) })).toBe(
      "Engine order 66 on 100 blades excites 34 nodal diameters, travelling forward, with the rotation.",
    );
  });
});

it("names a second contact's figure, and one that has no label of its own", () => {
  expect(figuresOf({ normalLoad2: 5, layerFrequencyHz: 7, overlap: 0.5 })).toMatchObject([
    { label: "Normal load, contact 2", unit: "N" },
    { label: "Layer frequency", unit: "Hz" },
    { label: "Overlap", unit: "%", value: 50 },
  ]);
});
