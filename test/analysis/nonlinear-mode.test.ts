import { expect, test } from "vitest";
import { runStudy } from "../../src/index.ts";
import { expectRelative, oscillator, solve } from "../support/studies.ts";

const x = { x: 1 };
const modeOf = (contact, analysis, rest = {}) =>
  oscillator({
    dashpot: 0,
    contacts: [contact],
    analysis: { kind: "nonlinear-mode", ...analysis },
    ...rest,
  });

function arithmeticGeometricMean(a, b) {
  return Math.abs(a - b) < 1e-15 ? a : arithmeticGeometricMean((a + b) / 2, Math.sqrt(a * b));
}

test.each([
  [0.01, 3],
  [3, 0.01],
])("Duffing's backbone from %f to %f has the elliptic period", async (from, to) => {
  const { points } = await solve(
    modeOf({ law: "cubic", direction: x, k3: 1 }, { from, to, harmonics: 11 }),
  );
  for (const { frequency, outputs, dampingRatio } of points) {
    const squared = outputs.x.peak ** 2;
    expectRelative(
      frequency,
      arithmeticGeometricMean(Math.sqrt(1 + squared), Math.sqrt(1 + squared / 2)),
      1e-6,
    );
    expect(dampingRatio).toBeCloseTo(0, 8);
  }
  expectRelative(points[0].modalAmplitude, from, 1e-12);
  expectRelative(points.at(-1).modalAmplitude, to, 1e-12);
});

test("a stop that just touches gives the bilinear frequency at every amplitude", async () => {
  const stop = { law: "unilateral", normal: x, kn: 3, gap: 0 };
  const { points } = await solve(modeOf(stop, { from: 0.1, to: 10, harmonics: 15, samples: 2048 }));
  for (const { frequency } of points) expectRelative(frequency, 4 / 3, 1e-5);
});

test("friction damps by the energy of its loop, beside the structure's own damping", async () => {
  const damper = { law: "jenkins", tangent: x, kt: 1, slipForce: 1 };
  const analysis = { from: 0.1, to: 100, harmonics: 1, samples: 4096 };
  const { points, summary } = await solve(modeOf(damper, analysis, { mass: 4, dashpot: 0.02 }));
  for (const { frequency, outputs, dampingRatio, modalAmplitude } of points) {
    const amplitude = outputs.x.first;
    const dashpot =
      0.02 + Math.max(4 * (amplitude - 1), 0) / (Math.PI * frequency * amplitude ** 2);
    expect(dampingRatio).toBeCloseTo(dashpot / (2 * 4 * frequency), 5);
    expectRelative(modalAmplitude, 2 * amplitude, 1e-7);
  }
  expectRelative(summary.linearFrequencyHz, Math.SQRT1_2 / (2 * Math.PI), 1e-12);
  expect(summary.peakDampingRatio).toBe(Math.max(...points.map((point) => point.dampingRatio)));
});

test("a static load stiffens the mode about its deflection", async () => {
  const loads = [{ direction: x, amplitude: 2, harmonic: 0 }];
  const study = modeOf({ law: "cubic", direction: x, k3: 1 }, { from: 1e-4, to: 0.1 }, { loads });
  const [first] = (await solve(study)).points;
  expectRelative(first.outputs.x.mean, 1, 1e-7);
  expectRelative(first.frequency, 2, 1e-7);
});

test("smoothed friction, which overdamps small motions, is followed down from large ones", async () => {
  const damper = { law: "tanh", tangent: x, slipForce: 1, velocityScale: 1e-2 };
  const [first] = (await solve(modeOf(damper, { from: 10, to: 100, harmonics: 1, samples: 8192 })))
    .points;
  expectRelative(first.dampingRatio, 2 / (Math.PI * 10), 1e-5);
});

test("a mode that never makes its contact slip says so", async () => {
  const damper = { law: "jenkins", tangent: x, kt: 1, slipForce: 1 };
  const warningsUpTo = async (to) => (await solve(modeOf(damper, { from: 0.01, to }))).warnings;
  expect(await warningsUpTo(0.5)).toEqual([
    expect.stringMatching(/does not change with amplitude/),
  ]);
  expect(await warningsUpTo(2)).toEqual([]);
});

test("a softening mode ends as partial where its frequency vanishes", async () => {
  const result = await runStudy(
    modeOf({ law: "cubic", direction: x, k3: -1 }, { from: 0.1, to: 5, harmonics: 1 }),
  );
  expect(result.status).toBe("partial");
  expect(result.reason).toMatch(/falls to zero near the amplitude 1\.155/);
});

test("a mode that the model does not have is refused", async () => {
  const study = modeOf({ law: "cubic", direction: x, k3: 1 }, { from: 1, to: 2, mode: 2 });
  await expect(runStudy(study)).rejects.toThrow(/analysis\.mode is 2.*has 1 elastic/);
});
