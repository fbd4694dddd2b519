import { expect, test } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { pointInspector } from "../../src/index.ts";
import { expectRelative, highestPoint, solve } from "../support/studies.ts";
import { variant, whirlingRing } from "../support/wheel-diagrams.ts";

const modes = (count) => ({ kind: "linear-modes", count });
const sum = (values) => values.reduce((a, b) => a + b, 0);

async function wheelAtPeak(study) {
  const point = highestPoint((await solve(study)).points);
  return { point, ...pointInspector(study)(point).wheel };
}

test("a standing wave engages two thirds of the blades, and an umbrella mode all", async () => {
  const { points, tunedMatch } = await solve(variant("rotor-36-tuned", modes(7)));
  expect(points.map(({ nodalDiameter }) => nodalDiameter)).toEqual([0, 1, 1, 2, 2, 3, 3]);
  expect(points[0].activeBlades).toBeCloseTo(36, 6);
  // The disk's mass is not shared with the next sector, so the energies follow cos² exactly.
  for (const { activeBlades } of points.slice(1)) expect(activeBlades).toBeCloseTo(24, 6);
  expect(tunedMatch).toBeUndefined();
});

test("slight mistuning splits pairs but keeps each mode within its pair", async () => {
  const mistuning = { pattern: "random", strength: 1e-4 };
  const { points, tunedMatch } = await solve(variant("rotor-36-tuned", modes(7), { mistuning }));
  expect(tunedMatch.tuned.map(({ nodalDiameter, modes }) => [nodalDiameter, modes])).toEqual([
    [0, 1],
    [1, 2],
    [2, 2],
    [3, 2],
  ]);
  expectRelative(tunedMatch.tuned[3].frequency, 49.65768, 1e-5);
  points.forEach(({ tunedMac, nodalDiameter }, mode) => {
    expect(tunedMac).toBeGreaterThan(0.9999);
    expect(tunedMatch.mac[mode][nodalDiameter]).toBe(tunedMac);
  });
});

test("one soft blade on a stiff disk has a mode of its own, with a MAC of 2/N for each pair", async () => {
  const mistuning = { pattern: "list", values: [0, 0, -0.3, 0, 0, 0, 0, 0] };
  const wheel = { blades: 8, mistuning, groundStiffness: 6e8 };
  const { points, tunedMatch } = await solve(
    variant("wheel-modes", { ...modes(8), contacts: "free" }, wheel),
  );
  expect(points[0].activeBlades).toBeCloseTo(1, 3);
  [1, 2, 2, 2, 1].forEach((count, pair) =>
    expect(tunedMatch.mac[0][pair]).toBeCloseTo(count / 8, 2),
  );
});

test("a whirl's damping ratio is its rate of decay over its frequency", async () => {
  // With C = αM both whirls of z̈ + (α + 2iΩ) ż + (ω₀² − Ω²) z = 0 have the ratio α / 2ω₀.
  const ring = whirlingRing(100, { ...modes(2), unit: "rad/s" }, { speedRpm: 900 / Math.PI });
  const { points } = await solve({ ...ring, damping: { massProportional: 0.4 } });
  [70, 130].forEach((frequency, mode) => {
    expectRelative(points[mode].frequency, frequency, 1e-9);
    expectRelative(points[mode].dampingRatio, 0.002, 1e-8);
  });
});

test("modes past the reduction's reach are reported", async () => {
  const reduction = { method: "nominal-modes", modes: 1 };
  const { warnings } = await solve(variant("rotor-36-tuned", modes(60), { reduction }));
  expect(warnings).toEqual([expect.stringContaining("leaves out modes above")]);
});

test.each([true, false])(
  "a tuned response is one wave (one sector: %s)",
  async (cyclicSymmetry) => {
    const { analysis } = findExample("rotor-36-tuned").study;
    const wheel = await wheelAtPeak(variant("rotor-36-tuned", analysis, { cyclicSymmetry }));
    expect(wheel.waveShares[33]).toBeCloseTo(1, 9);
    expect(wheel.activeBlades).toBeCloseTo(36, 8);
  },
);

test("the waves' shares are the Fourier transform of the masses' motion", async () => {
  const { study } = findExample("rotor-36-mistuned");
  const { point, waveShares } = await wheelAtPeak(study);
  const { dofs } = pointInspector(study)(point);
  const energies = waveShares.map((_, index) =>
    sum(
      Object.entries({ disk: 0.3, platform: 0.1, tip: 0.05 }).map(([stem, mass]) => {
        const around = dofs
          .filter(({ name }) => name.startsWith(stem))
          .map(({ harmonics }) => harmonics[1]);
        const part = (wave) =>
          sum(
            around.map(
              ({ amplitude, phaseDeg }, j) =>
                amplitude * wave(((phaseDeg + 10 * index * j) * Math.PI) / 180),
            ),
          );
        return mass * (part(Math.cos) ** 2 + part(Math.sin) ** 2);
      }),
    ),
  );
  energies.forEach((energy, index) =>
    expect(waveShares[index]).toBeCloseTo(energy / sum(energies), 10),
  );
});

test("as in Orbay's rotor, friction and mistuning leave the worst blade its shape", async () => {
  const { shapeMac } = await wheelAtPeak(findExample("rotor-36-friction-mistuned").study);
  for (const name of ["tuned", "linear", "linearTuned"])
    expect(shapeMac[name]).toBeGreaterThan(0.99);
});

test("a damper that locks the shroud changes the blade's shape, by the MAC of the two responses", async () => {
  const contacts = [{ law: "jenkins", tangent: { platform: 1 }, slipForce: 1e6, kt: 1e6 }];
  const range = { from: 60, to: 70 };
  const study = variant(
    "rotor-36-tuned",
    { kind: "frequency-response", ...range, harmonics: 1 },
    {},
    { contacts },
  );
  const free = { ...study, analysis: { kind: "linear-response", ...range, contacts: "free" } };
  const [locked, loose] = await Promise.all(
    [study, free].map(async (each) => pointInspector(each)((await solve(each)).points[0])),
  );
  const [a, b] = [locked, loose].map(({ dofs }) =>
    [Math.sqrt(0.1), Math.sqrt(0.05)].map((weight, i) => ({
      size: weight * dofs[1 + i].harmonics[1].amplitude,
      phase: (dofs[1 + i].harmonics[1].phaseDeg * Math.PI) / 180,
    })),
  );
  const inner = (x, y, part) =>
    sum(x.map(({ size, phase }, i) => size * y[i].size * part(phase - y[i].phase)));
  const expected =
    (inner(a, b, Math.cos) ** 2 + inner(a, b, Math.sin) ** 2) /
    inner(a, a, Math.cos) /
    inner(b, b, Math.cos);
  expect(expected).toBeLessThan(0.9);
  expect(locked.wheel.shapeMac.blade).toBe(0);
  expect(locked.wheel.shapeMac.linear).toBeCloseTo(expected, 8);
});
