import { expect, test } from "vitest";
import { parseStudy, runStudy } from "../../src/index.ts";
import { expectRelative, solve } from "../support/studies.ts";
import { crossingsOf, pointsOf, variant, whirlingRing } from "../support/wheel-diagrams.ts";

const RPM = 30 / Math.PI;
const campbell = (changes) => ({ kind: "campbell", from: 0, to: 15000, families: 1, ...changes });

test("a blade on a rigid disk crosses order E at ω₀ / √(E² − B)", async () => {
  const rigid = { groundStiffness: 1e15, rootStiffness: 1e15, stiffening: 5, engineOrder: 29 };
  const analysis = campbell({ to: 40000, highestOrder: 4 });
  const result = await solve(variant("tuned-wheel", analysis, rigid, { contacts: [] }));
  const crossings = crossingsOf(result);
  // Orders 1 and 2 never catch up with the stiffening.
  expect(crossings.map(({ engineOrder }) => engineOrder)).toEqual([29, 4, 3]);
  expect(crossings.map(({ nodalDiameter }) => nodalDiameter)).toEqual([5, 4, 3]);
  for (const { engineOrder, speedRpm, frequency } of crossings) {
    expectRelative(speedRpm, RPM * Math.sqrt(1.2e6 / 0.025 / (engineOrder ** 2 - 5)), 1e-7);
    expectRelative(frequency, (engineOrder * speedRpm) / 60, 1e-7);
  }
  expect(result.summary).toEqual({ crossings: 3, firstCrossingRpm: crossings[0].speedRpm });
});

test("an order crosses only the wave that travels its way", async () => {
  const analysis = campbell({ to: 90 * RPM, lowestOrder: 5, highestOrder: 7 });
  const crossings = crossingsOf(await solve(whirlingRing(100, analysis)));
  // On six blades order 7 meets the backward whirl, ω₀ + Ω, and order 5 the forward one, ω₀ − Ω.
  const found = crossings.map(({ engineOrder, travel }) => [engineOrder, travel]).sort();
  expect(found).toEqual([
    [5, 1],
    [7, -1],
  ]);
  for (const { speedRpm } of crossings) expectRelative(speedRpm, (100 / 6) * RPM, 1e-7);
});

test("a diagram ends, as partial, where the wheel becomes unstable", async () => {
  const analysis = campbell({ to: 150 * RPM, steps: 10, lowestOrder: 5, highestOrder: 5 });
  const { status, reason, curves } = await runStudy(whirlingRing(100, analysis));
  expect(status).toBe("partial");
  expect(reason).toMatch(/^At 1003 rpm: .*spin softening/);
  expect(curves[0].points).toHaveLength(7);
});

test.each([
  [5, 4500, 6000],
  [19, 1100, 1500],
])("order %i peaks in a speed sweep where it crosses", async (engineOrder, from, to) => {
  const orders = { lowestOrder: engineOrder, highestOrder: engineOrder };
  const [diagram, sweep] = await Promise.all(
    [campbell({ from, to, ...orders, steps: 2 }), { kind: "speed-response", from, to }].map(
      (analysis) => solve(variant("campbell", analysis, { engineOrder })),
    ),
  );
  // Damping moves the peak by about ζ² = 4e-6.
  expectRelative(sweep.summary.peakSpeedRpm, diagram.summary.firstCrossingRpm, 2e-5);
});

test("a shroud wedge stiffens with the speed, as it does in a wheel built at that speed", async () => {
  const contacts = [
    {
      law: "shroud-wedge",
      mass: 1e-4,
      radius: 0.45,
      slopeDeg: 20,
      mu: 0.3,
      radialLength: 0.006,
      axialLength: 0.002,
    },
  ];
  const analysis = campbell({ to: 40000, lowestOrder: 5, highestOrder: 5, steps: 4 });
  const result = await solve(variant("tuned-wheel", analysis, {}, { contacts }));
  const [{ speedRpm, frequency }] = crossingsOf(result);
  const built = await solve(
    variant("tuned-wheel", { kind: "nodal-diameters" }, { speedRpm }, { contacts }),
  );
  expectRelative(built.summary.excitedFrequencyHz, frequency, 1e-9);
  // The blades themselves do not stiffen, so all of this rise is the wedge's.
  const frequencies = result.points.map((point) => point.frequency);
  frequencies.slice(1).forEach((each, step) => expect(each).toBeGreaterThan(frequencies[step]));
  expect(frequency / frequencies[0]).toBeGreaterThan(1.1);
});

test("one basis serves the whole range, and a poor one is reported", async () => {
  const analysis = campbell({ lowestOrder: 5, highestOrder: 5, families: 3, steps: 2 });
  const result = await solve(variant("campbell", analysis));
  expect(result.warnings).toEqual([]);
  for (const speedRpm of [0, 15000]) {
    const own = await solve(variant("campbell", { kind: "nodal-diameters" }, { speedRpm }));
    const shared = pointsOf(result).filter((point) => point.speedRpm === speedRpm);
    expect(shared).toHaveLength(3);
    for (const { frequency, family } of shared) {
      expectRelative(frequency, own.curves[family - 1].points[5].frequency, 2e-4);
    }
  }
  const reduction = { method: "nominal-modes", modes: 1, staticCorrection: false };
  const poor = await solve(
    variant("campbell", { ...analysis, to: 40000, families: 1 }, { reduction }),
  );
  expect(poor.warnings).toContainEqual(expect.stringContaining("the modes change too much"));
});

test("orders that run backwards, or are too many, are refused at their field", () => {
  for (const orders of [{ lowestOrder: 7 }, { highestOrder: 41 }]) {
    expect(() => parseStudy(variant("campbell", campbell(orders)))).toThrow(/highestOrder is/);
  }
});
