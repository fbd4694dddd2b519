import { describe, expect, it } from "vitest";
import { frameOf } from "../../../src/ui/plot/frame.ts";
import { limitLayer, ownEntries, pinLayer } from "../../../src/ui/response/chart/layers.ts";
import { isSummit, prominentMaxima } from "../../../src/ui/response/chart/peaks.ts";
import { readingOf } from "../../../src/ui/response/chart/readings.ts";
import { responseChart } from "../../../src/ui/response/chart/response-chart.ts";
import { limitsOf } from "../../../src/ui/response/compare/limits.ts";
import { nearestPlace, placeAfterKey } from "../../../src/ui/response/point/navigation.ts";
import { standingOf } from "../../../src/ui/response/standing.ts";
import { example, sceneOf, solve } from "./scenes.ts";

const blade = await solve(example("blade-damper"));
const lineNamed = (row, name) => row.lines.find((line) => line.name === name);

it("takes neither an end of a curve nor round-off on a level one for a summit", () => {
  expect(isSummit(Float64Array.of(1, 1.01, 1), 1)).toBe(true);
  expect(isSummit(Float64Array.of(1, 2, 3), 2)).toBe(false);
  expect(isSummit(Float64Array.of(1, 1 + 1e-12, 1), 1)).toBe(false);
});

describe("the response chart", () => {
  it("gives a beam's modes no negative frequencies, and a log axis if asked", async () => {
    const modes = await solve(example("blade-damper", { analysis: { kind: "linear-modes" } }));
    const axisIn = (scale) => responseChart(sceneOf(modes, { scale })).rows[0].axis;
    expect(axisIn("linear").range[0]).toBe(0);
    expect(axisIn("log")).toMatchObject({ label: "Frequency", log: true });
  });

  it("draws the closed form of a linear oscillator, its phase passing −180° unbroken", async () => {
    const loads = [{ direction: { mass: 1 }, amplitude: 10, phaseDeg: -100 }];
    const solution = await solve(example("duffing", { contacts: [], loads }));
    const { rows } = responseChart(sceneOf(solution, { frequencyUnit: "rad/s", measure: "rms" }));
    const [amplitude, phase] = rows.map((row) => lineNamed(row, "mass").paths[0]);
    expect(rows[0].axis.label).toBe("RMS amplitude");
    expect(Math.min(...phase.y)).toBeLessThan(-270);
    amplitude.x.forEach((omega, index) => {
      const [real, imaginary] = [1e4 - omega ** 2, 4 * omega];
      expect((amplitude.y[index] * Math.SQRT2 * Math.hypot(real, imaginary)) / 10).toBeCloseTo(
        1,
        6,
      );
      expect(phase.y[index]).toBeCloseTo(-100 - (Math.atan2(imaginary, real) * 180) / Math.PI, 4);
    });
  });

  it("reads rpm as the rotor's speed on a wheel, and as cycles a minute elsewhere", () => {
    const wheel = example("tuned-wheel");
    const ofOrder = (engineOrder) => ({ ...wheel, structure: { ...wheel.structure, engineOrder } });
    const inRpm = (study) => readingOf("frequency", study, { frequencyUnit: "rpm" });
    expect(inRpm(ofOrder(-5)).label).toBe("Rotor speed");
    expect(1000 * inRpm(ofOrder(-5)).factor).toBeCloseTo(12_000, 8);
    expect(inRpm(ofOrder(0))).toMatchObject({ label: "Frequency", perStandard: 60 });
    expect(2 * Math.PI * inRpm(example("cubic-absorber")).factor).toBeCloseTo(60, 10);
  });

  it("lets the limits leave a linear axis, and holds them on a log one", async () => {
    const free = await solve(limitsOf(blade.study)[0].study);
    const layers = (plan) => [limitLayer({ limit: "free", solution: free, outdated: false }, plan)];
    const top = (scale) => responseChart(sceneOf(blade, { scale }, layers)).rows[0].axis.range[1];
    expect(top("linear") / blade.header.summary.peakAmplitude).toBeLessThan(1.5);
    expect(top("log")).toBeGreaterThan(free.header.summary.peakAmplitude);
  });

  it("fits the height to a zoom, and ignores a zoom that misses the sweep", () => {
    const chartOf = (zoom) => responseChart(sceneOf(blade, { zoom, frequencyUnit: "rpm" }));
    const tail = chartOf({ parameter: "frequency", from: 170, to: 190 });
    expect(tail.x.range).toEqual([10_200, 11_400]);
    expect(tail.rows[0].axis.range[1]).toBeLessThan(blade.header.summary.peakAmplitude / 2);
    const whole = chartOf(null).x.range;
    expect(chartOf({ parameter: "frequency", from: 300, to: 400 }).x.range).toEqual(whole);
    expect(chartOf({ parameter: "amplitude", from: 170, to: 190 }).x.range).toEqual(whole);
  });

  it("never takes one envelope over a deflection and a slope", async () => {
    const outputs = [
      { name: "tip", direction: { w8: 1 } },
      { name: "slope", direction: { r8: 1 } },
    ];
    const solution = await solve(example("blade-damper", { outputs }));
    const { rows } = responseChart(sceneOf(solution, { outputs: [], phase: false }));
    expect(rows.map(({ axis }) => axis.unit)).toEqual(["m", "rad"]);
    const tips = solution.curves[0].points.map((point) => point.outputs.tip.first);
    expect([...lineNamed(rows[0], "Envelope").paths[0].y]).toEqual(tips);
  });

  it("converts a pin to the axis's unit, and says when it has no place there", async () => {
    const analysis = {
      ...blade.study.analysis,
      from: 200 * Math.PI,
      to: 400 * Math.PI,
      unit: "rad/s",
    };
    const pinned = await Promise.all(
      [example("blade-damper", { analysis }), example("joint-loop")].map(solve),
    );
    const scene = sceneOf(blade, {}, (plan) =>
      pinned.map((pin, order) => pinLayer(`Pin ${order}`, order, pin, plan)),
    );
    const [row] = responseChart(scene).rows;
    expect(lineNamed(row, "Pin 0").paths[0].x.at(-1)).toBeCloseTo(200, 9);
    expect(lineNamed(row, "Pin 1")).toBeUndefined();
    expect(scene.layers[1].note).toBe("not drawn: its axis is amplitude");
  });

  it("marks where an incomplete curve breaks off, over the whole sweep's axis", () => {
    const points = blade.curves[0].points.slice(0, 20);
    const solution = { study: blade.study, curves: [{ ...blade.curves[0], points }] };
    const standing = standingOf({ solution, outcome: { status: "cancelled" } });
    const scene = { ...sceneOf(solution), standing };
    const { x, rows } = responseChart(scene);
    expect(x.range).toEqual([100, 200]);
    expect(lineNamed(rows[0], "Loose ends").paths[0].x).toEqual([points[19].frequency]);
    expect(ownEntries(scene)[0].note).toBe("incomplete");
    expect(standingOf({ solution: blade, outcome: { status: "crashed" } })).toBe("outdated");
  });

  it("marks resonances, but neither ripple nor the ends", () => {
    expect(prominentMaxima(Float64Array.of(9, 1, 5, 4.9, 5.1, 2, 2.1, 2, 7, 3, 8))).toEqual([4, 8]);
  });
});

describe("moving the point", () => {
  it("tells the three branches of a fold apart by the pointer's height", async () => {
    const scene = sceneOf(await solve(example("duffing")));
    const frame = frameOf(responseChart(scene), { width: 900, height: 900 });
    const { points } = scene.solution.curves[0];
    const crossings = [...points.keys()].filter(
      (index) =>
        index > 0 && (points[index - 1].frequency - 19) * (points[index].frequency - 19) < 0,
    );
    expect(crossings).toHaveLength(3);
    for (const index of crossings) {
      const { frequency, outputs } = points[index];
      const place = nearestPlace(
        scene,
        frame,
        frame.x.toPixel(frequency) + 1,
        frame.rows[0].toPixel(outputs.mass.first),
      );
      expect(place).toEqual({ curve: 0, index });
    }
  });

  it("steps on from one curve to the next, and stops at the ends", () => {
    const curves = [{ points: [1, 2, 3] }, { points: [4, 5] }];
    expect(placeAfterKey(curves, { curve: 0, index: 2 }, "ArrowRight")).toEqual({
      curve: 1,
      index: 0,
    });
    expect(placeAfterKey(curves, { curve: 0, index: 1 }, "PageDown")).toEqual({
      curve: 0,
      index: 0,
    });
    expect(placeAfterKey(curves, { curve: 0, index: 0 }, "End")).toEqual({ curve: 1, index: 1 });
    expect(placeAfterKey(curves, { curve: 0, index: 0 }, "Tab")).toBeUndefined();
  });
});
