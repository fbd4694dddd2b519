/** Figures for the stand-in of Orbay's rotor, from a separate modal computation. */
import { describe, expect, test } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { expectRelative, modelOf, solve } from "../support/studies.ts";
import { withStructure } from "../support/wheels.ts";

const mistuned = findExample("rotor-36-mistuned").study;

test.each([
  [0, 49.658, 0.018093, undefined],
  [0.01, 49.627, 0.021851, 1.208],
  [0.02, 49.592, 0.023162, 1.28],
  [0.05, 49.251, 0.023498, 1.299],
])("with a mistuning of %f the linear peak is at %f Hz", async (strength, hertz, peak, factor) => {
  const values = mistuned.structure.mistuning.values.map((value) => (value * strength) / 0.05);
  const { summary } = await solve(
    withStructure(mistuned, { mistuning: { pattern: "list", values } }),
  );
  expectRelative(summary.peakAmplitude, peak, 1e-3);
  expect(Math.abs(summary.peakFrequencyHz - hertz)).toBeLessThan(0.02);
  expect(summary.amplification).toEqual(factor && expect.closeTo(factor, 3));
});

test.each([
  ["rotor-36-friction", 50.89, 0.001979, undefined],
  ["rotor-36-friction-mistuned", 50.76, 0.002311, 1.168],
])("%s peaks at %f Hz", async (name, hertz, peak, factor) => {
  const { summary } = await solve(findExample(name).study);
  expectRelative(summary.peakAmplitude, peak, 5e-3);
  expect(Math.abs(summary.peakFrequencyHz - hertz)).toBeLessThan(0.1);
  expect(summary.amplification).toEqual(factor && expect.closeTo(factor, 2));
});

describe("reduced", () => {
  const frequencies = async (reduction, count) => {
    const analysis = { kind: "linear-modes", count };
    const { points } = await solve({ ...withStructure(mistuned, { reduction }), analysis });
    return points.map(({ frequency }) => frequency);
  };
  const largestError = async (reduction, count) => {
    const exact = await frequencies({ method: "none" }, count);
    const reduced = await frequencies({ ...reduction, staticCorrection: false }, count);
    expect(reduced).toHaveLength(count);
    return Math.max(...reduced.map((frequency, mode) => Math.abs(frequency / exact[mode] - 1)));
  };

  test.each([
    { method: "nominal-modes", modes: 3 },
    { method: "craig-bampton", bladeModes: 2, diskModes: 1 },
  ])("by $method with every mode, it is exact", async (reduction) => {
    expect(await largestError(reduction, 108)).toBeLessThan(1e-11);
  });

  test("to one nominal mode for each index, its 36 lowest frequencies err by 0.023%", async () => {
    expect(100 * (await largestError({ method: "nominal-modes", modes: 1 }, 36))).toBeCloseTo(
      0.023,
      3,
    );
  });

  test("by Craig–Bampton, it keeps both modes of each pair", () => {
    const reduction = {
      method: "craig-bampton",
      bladeModes: 1,
      diskModes: 1,
      staticCorrection: false,
    };
    expect(modelOf(withStructure(mistuned, { reduction })).dofs).toHaveLength(36 + 36);
  });

  test("to too few modes for the sweep, it says so", async () => {
    const reduction = { method: "nominal-modes", modes: 1 };
    const { warnings } = await solve(withStructure(mistuned, { reduction }));
    expect(warnings).toEqual([expect.stringContaining("leaves out modes above 44.8 Hz")]);
  });
});

describe("scatter among the contacts", () => {
  const friction = findExample("rotor-36-friction").study;
  const scatter = { pattern: "random", strength: 0.25 };
  const analysis = { ...friction.analysis, from: 35, to: 36 };
  const spread = ({ outputs }) => {
    const amplitudes = Object.values(outputs).map(({ first }) => first);
    return Math.max(...amplitudes) / Math.min(...amplitudes) - 1;
  };

  test("shows in the preload only once they slip, and in the stiffness at once", async () => {
    const stuck = async (changes) =>
      spread((await solve({ ...withStructure(friction, changes), analysis })).points[0]);
    expect(await stuck({ preloadScatter: scatter })).toBeLessThan(1e-9);
    expect(await stuck({ contactStiffnessScatter: scatter })).toBeGreaterThan(1e-3);
  });

  test("is the same as a contact of its own for each blade", async () => {
    const values = [0.2, -0.1, 0, 0.3];
    const list = (factor) => ({ pattern: "list", values: values.map((value) => factor * value) });
    const small = withStructure(friction, { blades: 4, engineOrder: 1 });
    const contacts = values.map((value, j) => ({
      law: "jenkins",
      tangent: { [`platform${j + 1}`]: 1, [`platform${((j + 1) % 4) + 1}`]: -1 },
      slipForce: 3 * (1 + value),
      kt: 1e4 * (1 - value),
    }));
    const scattered = withStructure(small, {
      preloadScatter: list(1),
      contactStiffnessScatter: list(-1),
    });
    const [a, b] = [await solve(scattered), await solve({ ...small, contacts })];
    expectRelative(a.summary.peakAmplitude, b.summary.peakAmplitude, 1e-9);
    expect(a.summary.amplification).not.toBeCloseTo(1, 2);
  });
});
