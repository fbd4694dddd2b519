import { describe, expect, test } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { pointInspector } from "../../src/index.ts";
import { waveOf } from "../../src/model/wheel/aliasing.ts";
import { expectSameMotion, withStructure } from "../support/wheels.ts";
import { expectRelative, solve } from "../support/studies.ts";

const tuned = findExample("tuned-wheel").study;

/** It lifts off, so every harmonic arises, each with its own phase between the blades. */
const rattling = {
  ...withStructure(tuned, { blades: 6 }),
  damping: { modalRatio: 0.004, lossFactor: 0.002, massProportional: 5 },
  contacts: [
    {
      law: "coulomb",
      tangent: { platform: 1, "next.platform": -0.8 },
      normal: { tip: 0.2, "next.platform": -0.5 },
      preload: 0.5,
      mu: 0.4,
      kt: 1e6,
      kn: 1e6,
    },
  ],
  loads: [
    { direction: { tip: 1, "next.platform": 0.3 }, amplitude: 3, phaseDeg: 20 },
    { direction: { platform: 1 }, amplitude: 2, harmonic: 2 },
    { direction: { tip: 1 }, amplitude: 4, harmonic: 0 },
  ],
  outputs: [
    { name: "tip", direction: { tip: 1 } },
    { name: "across", direction: { tip2: 1, disk5: -1 } },
  ],
  analysis: { kind: "frequency-response", from: 940, to: 960, harmonics: 4, samples: 96 },
};

describe("one sector against the whole wheel", () => {
  test.each([1, 2, 3, -2, 6, 11])("at engine order %i", async (engineOrder) => {
    const study = withStructure(rattling, { engineOrder });
    const { sector } = await expectSameMotion(study, { cyclicSymmetry: false });
    expect(sector.contacts[0].coordinates[0].state).toContain("open");
  });

  test("in a linear response", async () => {
    const analysis = { kind: "linear-response", from: 940, to: 960 };
    const { sector } = await expectSameMotion({ ...rattling, analysis }, { cyclicSymmetry: false });
    expect(sector.contacts).toEqual([]);
  });

  test("in nominal modes", async () => {
    const reduction = { method: "nominal-modes", modes: 2, staticCorrection: false };
    const { whole } = await expectSameMotion(withStructure(rattling, { reduction }), {
      cyclicSymmetry: false,
    });
    expect(whole.contacts).toHaveLength(6);
  });

  test("at the top of a resonance that friction limits", async () => {
    const { peakFrequencyHz, peakAmplitude } = (await solve(tuned)).summary;
    const analysis = { ...tuned.analysis, to: peakFrequencyHz };
    const { whole } = await expectSameMotion({ ...tuned, analysis }, { cyclicSymmetry: false });
    expectRelative(whole.outputs.tip7.first, peakAmplitude, 1e-6);
  });
});

test.each([
  ["a contact on one blade", { contacts: [{ ...tuned.contacts[0], tangent: { platform2: 1 } }] }],
  ["a load on one blade", { loads: [{ direction: { tip1: 1 }, amplitude: 1 }] }],
  ["base motion", { loads: [{ kind: "base", quantity: "acceleration", amplitude: 1 }] }],
  ["damping mode by mode", { damping: { modalRatio: 0.01, modalRatios: [0.02] } }],
])("%s breaks the symmetry", async (_, change) => {
  const study = { ...rattling, ...change };
  const { points } = await solve(study);
  expect(pointInspector(study)(points[0]).wave).toBeUndefined();
});

test.each([
  [5, 24, 5, "backward", 75],
  [66, 100, 34, "forward", -122.4],
  [-3, 36, 3, "forward", -30],
  [36, 24, 12, "standing", 180],
  [48, 24, 0, "standing", 0],
])("order %i on %i blades excites %i diameters", (order, blades, nodalDiameter, travel, lag) => {
  expect(waveOf(order, blades)).toEqual({ nodalDiameter, travel, phaseLagDeg: lag });
});
