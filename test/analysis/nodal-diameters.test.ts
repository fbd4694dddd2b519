import { expect, test } from "vitest";
import { parseStudy, pointInspector } from "../../src/index.ts";
import { expectRelative, solve } from "../support/studies.ts";
import { pointsOf, variant, whirlingRing } from "../support/wheel-diagrams.ts";

const analysis = { kind: "nodal-diameters" };
const sorted = (points) => points.map(({ frequency }) => frequency).sort((a, b) => a - b);

test("the 36-blade rotor has its known frequencies", async () => {
  const { curves, summary, warnings } = await solve(variant("rotor-36-tuned", analysis));
  expect(curves.map(({ points }) => points.length)).toEqual([19, 19, 19]);
  [49.65768, 105.41807, 134.03339].forEach((frequency, family) =>
    expectRelative(curves[family].points[3].frequency, frequency, 1e-5),
  );
  expectRelative(summary.lowestFrequencyHz, 44.82943, 1e-5);
  expectRelative(curves[0].points[18].frequency, 53.92091, 1e-5);
  expectRelative(summary.excitedFrequencyHz, 49.65768, 1e-5);
  expect([summary.excitedNodalDiameter, warnings]).toEqual([3, []]);
});

test.each(["stuck", "free"])(
  "with the friction %s it lists the whole wheel's modes",
  async (contacts) => {
    const waves = pointsOf(await solve(variant("rotor-36-friction", { ...analysis, contacts })));
    const whole = await solve(
      variant("rotor-36-friction", { kind: "linear-modes", count: 108, contacts }),
    );
    const twice = sorted([...waves, ...waves.filter(({ travel }) => travel !== 0)]);
    expect(twice).toHaveLength(108);
    sorted(whole.points).forEach((frequency, mode) => expectRelative(twice[mode], frequency, 1e-9));
  },
);

test("a ring whirls forward at ω₀ − Ω and backward at ω₀ + Ω", async () => {
  const speedRpm = (30 * 30) / Math.PI;
  const { curves } = await solve(
    whirlingRing(100, { ...analysis, families: 1, unit: "rad/s" }, { speedRpm }),
  );
  expect(curves.map(({ name }) => name)).toEqual(["Family 1, backward", "Family 1, forward"]);
  expectRelative(curves[0].points[1].frequency, 130, 1e-9);
  expectRelative(curves[1].points[1].frequency, 70, 1e-9);
});

test("a spinning beam wheel's waves are the whole wheel's complex modes", async () => {
  const wheel = { blades: 7, speedRpm: 9000, reduction: { method: "nominal-modes", modes: 4 } };
  const waves = pointsOf(await solve(variant("campbell", { ...analysis, families: 3 }, wheel)));
  const study = variant("campbell", { kind: "linear-modes", count: 12 }, wheel);
  const once = waves
    .filter(
      (wave, index) => index === waves.findIndex(({ frequency }) => frequency === wave.frequency),
    )
    .sort((a, b) => a.frequency - b.frequency);
  const inspect = pointInspector(study);
  for (const [mode, point] of (await solve(study)).points.entries()) {
    const { frequency, nodalDiameter, travel, outputs } = once[mode];
    expectRelative(point.frequency, frequency, 1e-8);
    expectRelative(point.outputs.tip3.first, outputs.tip3.first, 1e-5);
    expect(point.nodalDiameter).toBe(nodalDiameter);
    expect(point.activeBlades).toBeCloseTo(7, 5);
    const index = travel > 0 ? 7 - nodalDiameter : nodalDiameter;
    expect(inspect(point).wheel.waveShares[index]).toBeCloseTo(1, 8);
  }
});

test("a point's details show its own wave", async () => {
  const study = variant("rotor-36-tuned", analysis);
  const { wave, dofs } = pointInspector(study)((await solve(study)).points[7]);
  expect(wave).toEqual({ nodalDiameter: 7, travel: "forward", phaseLagDeg: -70 });
  const phase = (name) => dofs.find((dof) => dof.name === name).harmonics[1].phaseDeg;
  expect((phase("tip2") - phase("tip1") + 360) % 360).toBeCloseTo(70, 8);
});

test("it says that it leaves out mistuning, and where the reduction ends", async () => {
  const mistuned = await solve(variant("rotor-36-mistuned", analysis));
  expect(mistuned.warnings).toEqual([expect.stringContaining("tuned wheel")]);
  expectRelative(mistuned.summary.excitedFrequencyHz, 49.65768, 1e-5);
  const reduction = { method: "nominal-modes", modes: 1 };
  const reduced = await solve(variant("rotor-36-tuned", analysis, { reduction }));
  expect(reduced.warnings).toEqual([expect.stringContaining("leaves out modes above")]);
});

test("a contact on one blade is refused at its field, but a load on one blade does no harm", async () => {
  const contacts = [{ law: "jenkins", tangent: { tip3: 1 }, slipForce: 1, kt: 1e4 }];
  expect(() => parseStudy(variant("rotor-36-tuned", analysis, {}, { contacts }))).toThrow(
    /contacts\[0\] names "tip3"/,
  );
  const loads = [{ direction: { tip3: 1 }, amplitude: 1 }];
  const { summary } = await solve(variant("rotor-36-tuned", analysis, {}, { loads }));
  expectRelative(summary.excitedFrequencyHz, 49.65768, 1e-5);
});
