import { describe, expect, test } from "vitest";
import { sampleCurve } from "../../src/analysis/equivalent-viscous/sample-curve.ts";
import { dashpotLengths } from "../../src/analysis/equivalent-viscous/slip-ellipse.ts";
import { pointInspector, runStudy } from "../../src/index.ts";
import { expectRelative, highestPoint, oscillator, solve } from "../support/studies.ts";
import { expectSameMotion } from "../support/wheels.ts";

const viscous = (from, to, more) => ({ kind: "viscous-response", from, to, ...more });

describe("the dashpots of a slip ellipse", () => {
  const lengths = (ratio, coefficients) => dashpotLengths([1, 0, 0, ratio], 0, coefficients);

  test("have the exact factors 0.89590 and 1.26061 at b/a = 0.5", () => {
    const { major, minor } = lengths(0.5, "elliptic");
    expect(1 / major).toBeCloseTo(0.8959, 5);
    expect(1 / minor).toBeCloseTo(1.26061, 5);
  });

  test.each([0.02, 0.5, 1])("dissipate friction × perimeter at b/a = %f", (ratio) => {
    const steps = 4000;
    const arc = (_, i) => {
      const angle = (2 * Math.PI * i) / steps;
      return (Math.hypot(Math.sin(angle), ratio * Math.cos(angle)) * 2 * Math.PI) / steps;
    };
    const perimeter = Array.from({ length: steps }, arc).reduce((a, b) => a + b);
    const { major, minor } = lengths(ratio, "elliptic");
    expectRelative(4 * (1 / major + ratio ** 2 / minor), perimeter, 1e-9);
  });

  test.each([
    [0.5, 24],
    [1, 27],
  ])("dissipate too much on independent axes: at b/a = %f by %i per cent", (ratio, excess) => {
    const [kellner, exact] = ["independent-axes", "elliptic"]
      .map((coefficients) => lengths(ratio, coefficients))
      .map(({ major, minor }) => 1 / major + ratio ** 2 / minor);
    expect(Math.round(100 * (kellner / exact - 1))).toBe(excess);
  });
});

describe("sixty oscillators that rub on their neighbours", () => {
  const [mass, omega] = [0.04, 2 * Math.PI * 151];
  // The disk is all but rigid, and the platform carries the tip as if they were one.
  const ring = (amplitude, analysis, changes) => ({
    version: 1,
    structure: {
      kind: "lumped-wheel",
      blades: 60,
      engineOrder: 10,
      diskMass: 1,
      platformMass: 1e-3,
      tipMass: mass,
      groundStiffness: 1e14,
      couplingStiffness: 0,
      rootStiffness: 1e14,
      bladeStiffness: mass * omega ** 2,
      ...changes,
    },
    damping: { massProportional: 2 * 0.005 * omega },
    contacts: [{ law: "jenkins", tangent: { tip: 1, "next.tip": -1 }, slipForce: 1, kt: 1e6 }],
    loads: [{ direction: { tip: 1 }, amplitude }],
    outputs: [{ name: "tip", direction: { tip: 1 } }],
    analysis,
  });

  test.each([
    [151, 0.62979e-3],
    [145, 0.23087e-3],
    [140, 0.14085e-3],
  ])("at %i Hz move by %f m", async (frequency, amplitude) => {
    const { points } = await solve(ring(1.5, viscous(frequency, frequency + 1)));
    expectRelative(points[0].outputs.tip1.first, amplitude, 1e-4);
  });

  test("stick under 1 N, and say so", async () => {
    const { summary, warnings } = await solve(ring(1, viscous(140, 160)));
    expect(summary.peakAmplitude).toBeLessThan(1e-9);
    expect(warnings[0]).toMatch(/^No contact slips/);
  });

  test("move on one sector as they do whole", async () => {
    const small = { blades: 6, engineOrder: 1, groundStiffness: 1e7, rootStiffness: 1e7 };
    await expectSameMotion(ring(1.5, viscous(140, 150), small), { cyclicSymmetry: false }, 1e-5);
  });
});

describe("a mass that slides on a plane", () => {
  const [friction, dashpot, stiffnesses] = [0.5, 0.05, [1, 1.4]];
  const study = (coefficients, contact) => ({
    version: 1,
    structure: {
      kind: "masses",
      masses: ["x", "y", "z"].map((name) => ({ name, mass: 1 })),
      springs: ["x", "y", "z"].map((from, i) => ({
        from,
        stiffness: stiffnesses[i] ?? 100,
        damping: dashpot,
      })),
    },
    contacts: [
      {
        law: "coulomb",
        tangent: { x: 1 },
        tangent2: { y: 1 },
        normal: { z: 1 },
        preload: 1,
        mu: friction,
        kt: 1e4,
        kn: 1,
        ...contact,
      },
    ],
    loads: [
      { direction: { x: 1 }, amplitude: 1.5 },
      { direction: { y: 1 }, amplitude: 1.2, phaseDeg: 60 },
    ],
    outputs: ["x", "y"].map((name) => ({ name, direction: { [name]: 1 } })),
    analysis: viscous(0.6, 0.8, { unit: "rad/s", coefficients }),
  });
  const lastOf = async (input) => (await solve(input)).points.at(-1).outputs;

  /** Kellner's iteration as he gives it, in the real form [Re x, Im x, Re y, Im y]. */
  function plainIteration(omega) {
    const load = [1.5, 0, 0.6, 0.6 * Math.sqrt(3)];
    let [bxx, bxy, byy] = [0, 0, 0];
    let motion;
    for (let step = 0; step < 500; step++) {
      const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
      const less = (p, q) => [p[0] - q[0], p[1] - q[1]];
      const [zx, zy] = [bxx, byy].map((b, i) => [stiffnesses[i] - omega ** 2, omega * dashpot + b]);
      const [re, im] = less(times(zx, zy), times([0, bxy], [0, bxy]));
      const over = [re, -im].map((part) => part / (re ** 2 + im ** 2));
      const [fx, fy] = [load.slice(0, 2), load.slice(2)];
      const x = times(less(times(zy, fx), times([0, bxy], fy)), over);
      const y = times(less(times(zx, fy), times([0, bxy], fx)), over);
      motion = [Math.hypot(...x), Math.hypot(...y)];
      // U diag(1/a, 1/b) Uᵀ is the inverse square root of the Gram matrix.
      const [gxx, gyy, gxy] = [motion[0] ** 2, motion[1] ** 2, x[0] * y[0] + x[1] * y[1]];
      const area = Math.sqrt(gxx * gyy - gxy ** 2);
      const scale = (4 * friction) / Math.PI / (area * Math.sqrt(gxx + gyy + 2 * area));
      [bxx, bxy, byy] = [gyy + area, -gxy, gxx + area].map((entry) => scale * entry);
    }
    return motion;
  }

  test("ends where Kellner's plain iteration does", async () => {
    const { x, y } = await lastOf(study("independent-axes"));
    const expected = plainIteration(0.8);
    expectRelative(x.first, expected[0], 1e-6);
    expectRelative(y.first, expected[1], 1e-6);
  });

  test("with exact coefficients agrees with one harmonic of a stiff contact", async () => {
    const elliptic = study("elliptic");
    const balanced = { kind: "frequency-response", from: 0.799, to: 0.8, unit: "rad/s" };
    const analysis = { ...balanced, harmonics: 1, samples: 2048 };
    const [ours, theirs] = [await lastOf(elliptic), await lastOf({ ...elliptic, analysis })];
    for (const name of ["x", "y"]) expectRelative(ours[name].first, theirs[name].first, 1e-3);
  });

  test("on independent sliders is two oscillators of their own", async () => {
    const { x, y } = await lastOf(study("elliptic", { slip: "independent" }));
    [x, y].forEach(({ first }, axis) => {
      const elastic = (stiffnesses[axis] - 0.8 ** 2) * first;
      const lost = dashpot * 0.8 * first + (4 * friction) / Math.PI;
      expectRelative(Math.hypot(elastic, lost), [1.5, 1.2][axis], 1e-6);
    });
  });

  test("shows loops that close the energy balance", async () => {
    const input = study("independent-axes");
    const { energy } = pointInspector(input)((await solve(input)).points.at(-1));
    expect(energy.contacts).toBeGreaterThan(energy.structure);
    expectRelative(energy.structure + energy.contacts, energy.input, 1e-6);
  });
});

describe("the sweep", () => {
  const rubbing = (dashpot, more) =>
    oscillator({
      dashpot,
      contacts: [{ law: "jenkins", tangent: { x: 1 }, slipForce: 0.5, kt: 1e3 }],
      analysis: viscous(0.51, 2),
      ...more,
    });

  test("finds the crest of a narrow resonance, with its points in order", async () => {
    const { points } = await solve(rubbing(2e-4));
    expectRelative(highestPoint(points).outputs.x.first, (1 - 2 / Math.PI) / 2e-4, 1e-4);
    const frequencies = points.map(({ frequency }) => frequency);
    expect(frequencies).toEqual(frequencies.toSorted((a, b) => a - b));
  });

  test("stops at a resonance that friction cannot bound", async () => {
    const { status, reason } = await runStudy(rubbing(0));
    expect([status, reason]).toEqual(["partial", expect.stringMatching(/without bound at 1 rad/)]);
  });

  test("ends before a frequency that is not solved", () => {
    const outputs = { x: { first: 1, phaseDeg: 0 } };
    const sampling = sampleCurve(
      function* (frequency) {
        yield;
        return frequency > 1.5 ? undefined : { frequency, outputs };
      },
      1,
      2,
    );
    const found = [];
    let step = sampling.next();
    for (; !step.done; step = sampling.next()) if (step.value) found.push(step.value.frequency);
    expect(found.at(-1)).toBe(1.5);
    expect(step.value.cause).toBe("unsolved");
  });

  test("refuses a load of a higher harmonic at its field", async () => {
    const loads = [{ direction: { x: 1 }, amplitude: 1, harmonic: 2 }];
    await expect(runStudy(rubbing(0.02, { loads }))).rejects.toThrow(/^loads\[0\]\.harmonic is 2/);
  });
});
