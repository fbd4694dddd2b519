import { describe, expect, test } from "vitest";
import { buildContact, contactSchema } from "../../src/contact/contacts.ts";
import { BEARING_CURVES, penetrationUnder } from "../../src/contact/rough/bearing-curve.ts";
import { contactOf, driveContact, stepContact } from "../support/drive-contact.ts";
import { expectRelative } from "../support/studies.ts";

const { cubic } = BEARING_CURVES;
const directions = { law: "rough", tangent: { y: 1 }, tangent2: { z: 1 }, normal: { x: 1 } };

/** With c_N = c_R = R_Z = 1 at the penetration `rest`, and a friction limit of 1 there. */
const normalised = (rest, changes = {}) => ({
  ...directions,
  stiffness: { from: "values", kn: 1, kt: 1 },
  roughness: 1,
  preload: cubic.force(rest),
  mu: 1 / cubic.force(rest),
  ...changes,
});

const figuresOf = (changes) =>
  buildContact(contactSchema.parse({ ...directions, mu: 0.2, ...changes }), {}).figures;

function expectWithin(actual, expected, tolerance = 1e-3) {
  expected.forEach((value, i) => expect(Math.abs(actual[i] - value)).toBeLessThan(tolerance));
}

/** K_η and K_ζ for η = a cos τ and ζ = b sin τ. */
function ellipse(spec, a, b, samples = 8192) {
  const rows = [
    [0, a, 0],
    [0, 0, -b],
  ];
  const [eta, zeta] = driveContact(spec, rows, { harmonics: 1, samples }).forces;
  return { eta: [eta[1] / a, eta[2] / a], zeta: [-zeta[2] / b, zeta[1] / b] };
}

function integral(integrand, from, to, steps = 20_000) {
  const step = (to - from) / steps;
  let sum = 0;
  for (let i = 0; i < steps; i++) sum += step * integrand(from + (i + 0.5) * step);
  return sum;
}

describe("the bearing curve", () => {
  test("has Sextro's values half way", () => {
    expectWithin([cubic.area(0.5), cubic.force(0.5)], [0.5, 0.09375], 1e-12);
  });

  test("has heights of mean 1/2 and deviation 1/√20", () => {
    const mean = integral((u) => 1 - cubic.area(u), 0, 1);
    const square = integral((u) => 2 * u * (1 - cubic.area(u)), 0, 1);
    expectWithin([mean, Math.sqrt(square - mean ** 2)], [0.5, 1 / Math.sqrt(20)], 1e-6);
  });

  test.each(Object.entries(BEARING_CURVES))("%s carries the integral of its area", (_, curve) => {
    for (const u of [0.25, 0.75, 1.5]) {
      const area = integral(curve.area, -6, 0) + integral(curve.area, 0, u);
      expect(curve.force(u)).toBeCloseTo(area, 6);
      expect(penetrationUnder(curve, curve.force(u))).toBeCloseTo(u, 12);
    }
  });
});

describe("Sextro's shrouds", () => {
  const pressed = { preload: 780, roughness: 7.5e-6 };
  const layer = { from: "layer", area: 0.072 * 0.005, depth: 0.09 };

  test("have the printed stiffnesses and layer frequency", () => {
    const figures = figuresOf({ ...pressed, stiffness: layer });
    expectRelative(figures.layerNormalStiffness, 840e6, 1e-3);
    expectRelative(figures.layerTangentialStiffness, 320e6, 0.02);
    expectRelative(figures.layerFrequencyHz, 8910, 2e-3);
  });

  test("are stiffer where the layer cannot bulge: λ + 2G, and three bulk moduli", () => {
    const [lambda, shear] = [(210e9 * 0.3) / (1.3 * 0.4), 210e9 / 2.6];
    const modulus = (sides) =>
      figuresOf({ ...pressed, stiffness: { ...layer, sides } }).layerNormalStiffness / 0.004;
    expectRelative(modulus("confined"), lambda + 2 * shear, 1e-12);
    expectRelative(modulus("hydrostatic"), 3 * lambda + 2 * shear, 1e-12);
  });

  test.each([
    [840e6, 0.5555, 0.5829],
    [7.6e9, 0.2501, 0.1563],
  ])("with c_N = %d settle at u = %f", (kn, u, h) => {
    const figures = figuresOf({ ...pressed, stiffness: { from: "values", kn, kt: 1 } });
    expectWithin([figures.penetration / 7.5e-6, figures.bearingArea], [u, h], 1e-4);
  });
});

describe("harmonic linearisation", () => {
  test.each([
    [0.5, 0.2, 0.5],
    [0.5, 3, 0.5],
    [1, 0.5, 0.9275],
    [1, 1, 0.7948],
  ])("the normal at u = %f ± %f has the stiffness %f", (rest, amplitude, expected) => {
    const [, , normal] = driveContact(normalised(rest), [[], [], [0, amplitude, 0]]).forces;
    expectWithin([normal[1] / amplitude, normal[2] / amplitude], [expected, 0]);
  });

  test.each([1.3, 2, 5])("a straight path and a circle of amplitude %f", (size) => {
    const theta = Math.acos(1 - 2 / size);
    expectWithin(ellipse(normalised(1), size, 0).eta, [
      (theta - Math.sin(2 * theta) / 2) / Math.PI,
      (4 * (1 - 1 / size)) / (Math.PI * size),
    ]);
    const { eta, zeta } = ellipse(normalised(1), size, size);
    for (const axis of [eta, zeta]) {
      expectWithin(axis, [1 / size ** 2, Math.sqrt(size ** 2 - 1) / size ** 2]);
    }
  });

  test("an ellipse of 2 by 1", () => {
    const { eta, zeta } = ellipse(normalised(1), 2, 1);
    expectWithin([...eta, ...zeta], [0.398, 0.375, 0.603, 0.648], 2e-3);
  });

  test.each([
    [0.5, 0.9482, 0.0338],
    [1, 0.8203, 0.1114],
    [2, 0.5, 0.2546],
    [4, 0.2052, 0.2228],
  ])("microslip at the amplitude %f", (size, ...expected) => {
    expectWithin(ellipse(normalised(1, { slices: 100 }), size, 0, 512).eta, expected);
  });
});

describe("under a changing load", () => {
  test("the stiffness at rest is c_R h", () => {
    expect(contactOf(normalised(0.5)).coordinates[0].stuckStiffness).toBeCloseTo(0.5, 12);
  });

  test.each([0.3, 0.8])("slices pressed to u = %f stick with c_R h, and slide at μ F_N", (u) => {
    const step = stepContact(normalised(0.5, { slices: 100 }));
    step(0, 0, u - 0.5);
    // Exact but for the one slice that is part way in.
    expectWithin([step(1e-9, 0, u - 0.5).force[0] / 1e-9], [cubic.area(u)], 0.007);
    const { force, state } = step(1e3, 0, u - 0.5);
    expect(force[0]).toBeCloseTo(cubic.force(u) / cubic.force(0.5), 10);
    expect(state[0]).toBe("slip");
  });

  test("monotonic microslip carries μ [f(u) − f(u − w)]", () => {
    const { force, state } = stepContact(normalised(1, { mu: 1, slices: 100 }))(0.5, 0, 0);
    expectWithin(force, [0.40625]);
    expect(state[0]).toBe("microslip");
  });

  // A stiffness c_R h(u) on the whole stretch would gain energy on one of these two paths.
  test.each([1, 8])("with %i slices, a stuck figure of eight gains no energy", (slices) => {
    for (const sign of [1, -1]) {
      const rows = [[0, 0.1, 0], [], [0, 0, 0, 0, sign * 0.2]];
      const { energy } = driveContact(normalised(0.5, { slices }), rows, { samples: 1024 });
      expect(energy).toBeGreaterThan(-1e-9);
    }
  });
});
