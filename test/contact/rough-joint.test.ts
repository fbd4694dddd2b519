import { describe, expect, test } from "vitest";
import { BEARING_CURVES } from "../../src/contact/rough/bearing-curve.ts";
import { findExample } from "../../src/examples/examples.ts";
import { pointInspector } from "../../src/index.ts";
import { parseStudy } from "../../src/study/parse-study.ts";
import { contactOf } from "../support/drive-contact.ts";
import { expectRelative, highestPoint, solve } from "../support/studies.ts";

const AXES = ["alongY", "alongZ", "aboutX", "alongX", "aboutY", "aboutZ"];
const [width, height, kn, kt] = [0.072, 0.005, 840e6, 80e6];
const joint = {
  law: "rough-joint",
  preload: 780,
  mu: 0.2,
  roughness: 7.5e-6,
  stiffness: { from: "values", kn, kt },
  columns: 6,
  rows: 3,
  place: {
    on: "directions",
    width,
    height,
    ...Object.fromEntries(AXES.map((axis) => [axis, { [axis]: 1 }])),
  },
};

const inertias = [1, 1, 4e-4, 10, 2e-5, 4e-3];
/** A body that the joint alone holds. */
const studyOf = (contact, analysis) => ({
  version: 1,
  structure: {
    kind: "masses",
    springs: [],
    masses: AXES.map((name, i) => ({ name, mass: inertias[i] })),
  },
  damping: { massProportional: 20 },
  contacts: [contact],
  loads: [{ direction: { alongY: 1, alongZ: 0.5 }, amplitude: 1e-3 }],
  outputs: [{ name: "y", direction: { alongY: 1 } }],
  analysis,
});

const centreOf = ([from, to]) => (from + to) / 2;

describe("at rest", () => {
  test("a closed joint has the closed forms of its rotational stiffnesses", () => {
    const closed = contactOf({ ...joint, preload: 1e4, columns: 72, rows: 5 });
    const [y, , aboutX, x, aboutY] = closed.coordinates.map((axis) => axis.stuckStiffness);
    expectRelative(y, kt, 1e-12);
    expectRelative(x, kn, 1e-12);
    expectRelative(aboutY, (kn * height ** 2 * (1 - 1 / 25)) / 12, 1e-12);
    expectRelative(aboutX, (kt * (width ** 2 + height ** 2)) / 12, 1e-3);
  });

  test.each(Object.keys(BEARING_CURVES))("%s cells carry force and moments", (bearingCurve) => {
    for (const [momentY, momentZ] of [
      [0.2, -5],
      [-1.29, 23.3],
    ]) {
      const cells = contactOf({ ...joint, bearingCurve, momentY, momentZ }).cells();
      const sum = (arm) =>
        cells.reduce((total, { footprint }) => total + footprint.preload * arm(footprint.patch), 0);
      expectRelative(
        sum(() => 1),
        780,
        1e-9,
      );
      expectRelative(
        sum(({ z }) => centreOf(z)),
        momentY,
        1e-9,
      );
      expectRelative(
        sum(({ y }) => -centreOf(y)),
        momentZ,
        1e-9,
      );
    }
  });

  test.each([
    [{ momentZ: -23.5 }, /contacts\[0\].momentZ would tip .* below 23.4 N·m/],
    [{ rows: 1, momentY: 0.1 }, /momentY would tip .* single line/],
    [{ rows: 100, columns: 100 }, /columns gives 10000 points/],
    [{ place: { on: "directions" } }, /place.alongY is empty/],
    [{ place: { on: "seam" } }, /needs a wheel/],
  ])("refuses %j", (changes, message) => {
    const study = studyOf({ ...joint, ...changes }, { kind: "linear-modes" });
    expect(() => parseStudy(study)).toThrow(message);
  });

  test.each([0, 300])("its stuck limit, pushed by %i N, is the small response", async (push) => {
    const tilted = { ...joint, momentY: 0.4, momentZ: 10, columns: 3, rows: 2 };
    const range = { from: 790, to: 800 };
    const [linear, full] = await Promise.all(
      [{ kind: "linear-response" }, { kind: "frequency-response", harmonics: 1, samples: 8 }].map(
        async (analysis) => {
          const study = studyOf(tilted, { ...analysis, ...range });
          study.loads.push(
            { direction: { alongX: 1 }, amplitude: push, harmonic: 0 },
            { direction: { alongX: 1 }, amplitude: 1e-3 },
          );
          study.outputs.push({ name: "tilt", direction: { aboutZ: 1 } });
          return (await solve(study)).points.at(-1).outputs;
        },
      ),
    );
    expectRelative(full.y.first, linear.y.first, 1e-5);
    expectRelative(full.tilt.first, linear.tilt.first, 1e-5);
  });
});

test("the 6 × 6 stiffness turns the motion into the force, and the cells add up", async () => {
  const motion = [1, 0.4, 30, 0.2, 50, -4].map((share, i) => ({ share, phaseDeg: 50 * i }));
  const amplitude = 3e-6;
  const study = studyOf(
    { ...joint, momentZ: 8, slices: 2, columns: 3, rows: 2 },
    { kind: "prescribed-motion", from: 2e-6, to: amplitude, motion, harmonics: 1, samples: 256 },
  );
  const [details] = pointInspector(study)((await solve(study)).points.at(-1)).contacts;
  const { real, imaginary } = details.stiffness;
  const phasor = (size, degrees) =>
    [Math.cos, Math.sin].map((f) => size * f((degrees * Math.PI) / 180));
  const moved = motion.map(({ share, phaseDeg }) => phasor(amplitude * share, phaseDeg));
  details.coordinates.forEach(({ forceHarmonics: [, force] }, i) => {
    const missing = moved.reduce(
      ([re, im], [a, b], j) => [
        re - real[i][j] * a + imaginary[i][j] * b,
        im - real[i][j] * b - imaginary[i][j] * a,
      ],
      phasor(force.amplitude, force.phaseDeg),
    );
    expect(Math.hypot(...missing)).toBeLessThan(1e-3 * force.amplitude);
  });
  expect(imaginary[0][0]).toBeGreaterThan(0.1 * real[0][0]);
  const ofCells = details.cells.reduce((sum, cell) => sum + cell.dissipatedEnergy, 0);
  expectRelative(ofCells, details.dissipatedEnergy, 1e-8);
});

test("on a seam, a smooth joint is as stiff as an interface whose points have its inertia", async () => {
  const { study } = findExample("rough-joint");
  const stiffness = { kn: 8e7, kt: 3e7 };
  const peakWith = async (contact) => {
    const analysis = { kind: "linear-response", from: 850, to: 1000 };
    return highestPoint((await solve({ ...study, contacts: [contact], analysis })).points);
  };
  const cells = { ...study.contacts[0], bearingCurve: "smooth", momentZ: 0, columns: 30, rows: 30 };
  const points = { at: "grid", columns: 30, rows: 8 };
  const ofJoint = await peakWith(cells);
  const ofPoints = await peakWith({ law: "interface", mu: 0.3, ...stiffness, points });
  // Cells at their centres and points from edge to edge bracket the moment of inertia within 0.4%.
  expectRelative(ofJoint.frequency, ofPoints.frequency, 1e-3);
});
