import { describe, expect, test } from "vitest";
import { pointInspector } from "../../src/index.ts";
import { compareLines } from "../support/compare-curves.ts";
import { expectRelative, oscillator, solve } from "../support/studies.ts";

const linear = { kind: "linear-response" };

describe("one mass", () => {
  test.each([
    ["a dashpot", { dashpot: 0.4 }, (w) => 0.4 * w],
    ["Rayleigh α", { damping: { massProportional: 0.1 } }, (w) => 0.1 * 2 * w],
    ["Rayleigh β", { damping: { stiffnessProportional: 0.05 } }, (w) => 0.05 * 3 * w],
    ["a modal ratio", { damping: { modalRatio: 0.04 } }, (w) => 2 * 0.04 * Math.sqrt(6) * w],
    ["a loss factor", { damping: { lossFactor: 0.03 } }, () => 0.03 * 3],
  ])("with %s has the closed-form amplitude and phase", async (_, damping, lossAt) => {
    const study = oscillator({ mass: 2, stiffness: 3, dashpot: 0, analysis: linear, ...damping });
    for (const { frequency, outputs } of (await solve(study)).points) {
      const [real, imaginary] = [3 - 2 * frequency ** 2, lossAt(frequency)];
      const amplitude = 1 / Math.hypot(real, imaginary);
      expectRelative(outputs.x.first, amplitude, 1e-7);
      expectRelative(outputs.x.rms, amplitude / Math.SQRT2, 1e-7);
      expectRelative(outputs.x.peak, amplitude, 1e-5);
      expect(outputs.x.phaseDeg).toBeCloseTo((-Math.atan2(imaginary, real) * 180) / Math.PI, 5);
    }
  });

  test.each([0.2, 1e-2, 1e-6])("has its peak located exactly at ζ = %f", async (ratio) => {
    const { summary } = await solve(oscillator({ dashpot: 2 * ratio }));
    expectRelative(summary.peakAmplitude, 1 / (2 * ratio * Math.sqrt(1 - ratio ** 2)), 2e-7);
    const peakHz = Math.sqrt(1 - 2 * ratio ** 2) / (2 * Math.PI);
    expectRelative(summary.peakFrequencyHz, peakHz, 1e-3 * ratio);
  });

  test("is drawn within 0.2% by straight lines, from zero frequency", async () => {
    const { points } = await solve(oscillator({ analysis: { from: 0, to: 3 } }));
    const exact = Array.from({ length: 6001 }, (_, i) => i / 2000).map((w) => [
      w,
      1 / Math.hypot(1 - w * w, 0.02 * w),
    ]);
    const drawn = points.map(({ frequency, outputs }) => [frequency, outputs.x.first]);
    expect(compareLines(exact, drawn).missed).toBeLessThan(0.002);
    expect([drawn[0][0], drawn.at(-1)[0]]).toEqual([0, 3]);
  });

  test("answers a static load and loads at two harmonics each in its own", async () => {
    const loads = [
      { direction: { x: 1 }, amplitude: 3, harmonic: 0 },
      { direction: { x: 1 }, amplitude: 1 },
      { direction: { x: 1 }, amplitude: 2, harmonic: 3, phaseDeg: 40 },
    ];
    const study = oscillator({ stiffness: 4, loads });
    const inspect = pointInspector(study);
    for (const point of (await solve(study)).points) {
      const w = 3 * point.frequency;
      const { harmonics } = inspect(point).dofs[0];
      expectRelative(point.outputs.x.mean, 0.75, 1e-7);
      expectRelative(harmonics[3].amplitude, 2 / Math.hypot(4 - w * w, 0.02 * w), 1e-6);
      expect(harmonics[2].amplitude).toBe(0);
    }
  });

  test.each([
    ["displacement", 0],
    ["velocity", 1],
    ["acceleration", 2],
  ])("on a base of constant %s has the closed-form transmissibility", async (quantity, order) => {
    const outputs = ["relative", "absolute"].map((frame) => ({
      name: frame,
      frame,
      direction: { x: 1 },
    }));
    const loads = [{ kind: "base", quantity, amplitude: 0.3 }];
    const { points } = await solve(oscillator({ dashpot: 0.2, loads, outputs }));
    for (const { frequency: w, outputs } of points) {
      const gain = 0.3 / w ** order / Math.hypot(1 - w * w, 0.2 * w);
      const lag = Math.atan2(0.2 * w, 1 - w * w) - Math.atan(0.2 * w) + (order * Math.PI) / 2;
      expectRelative(outputs.relative.first, gain * w * w, 1e-7);
      expectRelative(outputs.absolute.first, gain * Math.hypot(1, 0.2 * w), 1e-7);
      expect(Math.cos((outputs.absolute.phaseDeg * Math.PI) / 180 + lag)).toBeCloseTo(1, 10);
    }
  });

  test("with friction tends to the free and the stuck linear limits", async () => {
    const withDamper = (slipForce, analysis) =>
      solve(
        oscillator({
          contacts: [{ law: "jenkins", tangent: { x: 1 }, kt: 1, slipForce }],
          analysis,
        }),
      );
    for (const [contacts, slipForce, omega] of [
      ["free", 1e-7, 1],
      ["stuck", 1e4, Math.SQRT2],
    ]) {
      const limit = (await withDamper(1, { ...linear, contacts })).summary;
      expectRelative(limit.peakAmplitude, 1 / (0.02 * omega), 1e-4);
      expectRelative(
        (await withDamper(slipForce, {})).summary.peakAmplitude,
        limit.peakAmplitude,
        1e-6,
      );
    }
  });
});

test.each([0.731, 1.4142, 2.69])(
  "a faint, narrow resonance at %f is not stepped over",
  async (omega) => {
    // A hundred widths from its centre, this resonance adds a millionth to the response's energy.
    const { points } = await solve({
      version: 1,
      structure: {
        kind: "matrices",
        dofs: ["broad", "narrow"],
        mass: [
          [1, 0],
          [0, 1],
        ],
        damping: [
          [0.5, 0],
          [0, 2e-6 * omega],
        ],
        stiffness: [
          [25, 0],
          [0, omega ** 2],
        ],
      },
      contacts: [{ law: "cubic", direction: { broad: 1 }, k3: 1 }],
      loads: [{ direction: { broad: 1, narrow: 1e-8 }, amplitude: 1 }],
      outputs: [{ name: "narrow", direction: { narrow: 1 } }],
      analysis: { kind: "frequency-response", from: 0.1, to: 3, unit: "rad/s" },
    });
    const highest = Math.max(...points.map(({ outputs }) => outputs.narrow.first));
    expectRelative(highest, 1e-8 / (2e-6 * omega ** 2), 1e-5);
  },
);

describe("linear modes", () => {
  const modesOf = (structure, rest = {}, analysis = {}) =>
    solve({
      version: 1,
      structure,
      analysis: { kind: "linear-modes", unit: "rad/s", ...analysis },
      ...rest,
    });
  const beam = {
    kind: "beam",
    length: 2,
    width: 0.1,
    thickness: 0.02,
    youngsModulus: 7e10,
    density: 2700,
  };
  const beamUnit = Math.sqrt((7e10 * 0.02 ** 2) / 12 / 2700) / 2 ** 2;

  test.each([
    ["clamped", "free", [1.8751040687, 4.694091133], 0],
    ["pinned", "pinned", [Math.PI, 2 * Math.PI], 0],
    ["clamped", "clamped", [4.7300407449, 7.8532046241], 0],
    ["free", "free", [4.7300407449, 7.8532046241], 2],
    ["pinned", "free", [3.926602312, 7.0685827456], 1],
  ])("of a %s–%s beam are Euler and Bernoulli's", async (root, tip, roots, rigidModes) => {
    const { points, summary } = await modesOf({ ...beam, root, tip, elements: 60 });
    roots.forEach((root, i) => expectRelative(points[i].frequency, root ** 2 * beamUnit, 1e-6));
    expect(summary.rigidModes).toBe(rigidModes);
  });

  test("skip a massless node, and include stuck contacts and modal damping", async () => {
    const structure = {
      kind: "masses",
      masses: [
        { name: "joint", mass: 0 },
        { name: "body", mass: 2 },
      ],
      springs: [
        { from: "joint", stiffness: 3 },
        { from: "joint", to: "body", stiffness: 6 },
      ],
    };
    const rest = {
      damping: { modalRatio: 0.5, modalRatios: [0.01] },
      contacts: [{ law: "jenkins", tangent: { joint: 1 }, kt: 9, slipForce: 1 }],
      outputs: [{ name: "body", direction: { body: 1 } }],
    };
    const free = (await modesOf(structure, rest, { contacts: "free" })).points;
    expect(free).toHaveLength(1);
    expectRelative(free[0].frequency, 1, 1e-12);
    expectRelative(free[0].dampingRatio, 0.01, 1e-12);
    expectRelative(free[0].outputs.body.first, Math.SQRT1_2, 1e-12);
    expectRelative((await modesOf(structure, rest)).points[0].frequency, Math.SQRT2, 1e-12);
  });
});
