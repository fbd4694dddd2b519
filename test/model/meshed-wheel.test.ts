/** The cyclic layer on a sector with every term: spin, Coriolis forces and a centrifugal load. */
import { describe, expect, test } from "vitest";
import { pointInspector, runStudy } from "../../src/index.ts";
import { structureSchema } from "../../src/model/structures.ts";
import { fillIn, optionOf } from "../../src/study/edits/blank.ts";
import { expectRelative, solve } from "../support/studies.ts";
import { expectSameMotion, withStructure } from "../support/wheels.ts";

const typical = fillIn(optionOf(structureSchema, "beam-wheel").shape, {});

const study = {
  version: 1,
  structure: {
    ...typical,
    blades: 8,
    engineOrder: 3,
    speedRpm: 6000,
    aerofoil: { ...typical.aerofoil, elements: 3 },
    centrifugalDeflection: true,
  },
  damping: { modalRatio: 0.005 },
  contacts: [
    {
      law: "coulomb",
      tangent: { "tip.axial": 1, "next.tip.axial": -1 },
      normal: { "tip.tangential": 1, "next.tip.tangential": -1 },
      preload: 0.02,
      mu: 0.3,
      kt: 2e4,
      kn: 2e4,
    },
  ],
  loads: [{ direction: { "tip.tangential": 1, "tip.axial": 0.5 }, amplitude: 2 }],
  outputs: [{ name: "tip", direction: { "tip.tangential": 1 } }],
  analysis: { kind: "frequency-response", from: 290, to: 300, harmonics: 2, samples: 64 },
};

describe("one sector moves as the whole wheel does", () => {
  test.each([3, -3, 4])("in nominal modes at engine order %i", async (engineOrder) => {
    const turned = withStructure(study, { engineOrder });
    const { sector } = await expectSameMotion(turned, { cyclicSymmetry: false });
    expect(sector.energy.contacts).toBeGreaterThan(0.01 * sector.energy.input);
  });

  test("with every coordinate kept", async () => {
    const disk = { ...typical.disk, rigid: true };
    const small = withStructure(study, { blades: 4, disk, reduction: { method: "none" } });
    const analysis = { ...study.analysis, from: 299.9, harmonics: 1 };
    const { sector } = await expectSameMotion(
      { ...small, analysis },
      { cyclicSymmetry: false },
      1e-6,
    );
    expect(sector.wave.travel).toBe("forward");
  });
});

test("Coriolis forces tell the two directions of travel apart", async () => {
  const linear = {
    ...study,
    contacts: [],
    analysis: { kind: "linear-response", from: 100, to: 500 },
  };
  const split = async (gyroscopic) => {
    const [a, b] = await Promise.all(
      [2, -2].map((engineOrder) => solve(withStructure(linear, { engineOrder, gyroscopic }))),
    );
    return Math.abs(a.summary.peakFrequencyHz / b.summary.peakFrequencyHz - 1);
  };
  expect(await split(false)).toBeLessThan(1e-8);
  expect(await split(true)).toBeGreaterThan(1e-6);
});

describe("a mistuned wheel", () => {
  const mistuned = withStructure(study, {
    blades: 3,
    speedRpm: 0,
    mistuning: { pattern: "random", strength: 0.05 },
  });
  const frequencies = async (reduction) => {
    const analysis = { kind: "linear-modes", count: 9 };
    const { points } = await solve({ ...withStructure(mistuned, { reduction }), analysis });
    return points.map(({ frequency }) => frequency);
  };

  test("is within 0.2% of the full one in either reduction, with Orbay's numbers of modes", async () => {
    const full = await frequencies({ method: "none" });
    for (const reduction of [
      { method: "nominal-modes", modes: 50 },
      { method: "craig-bampton", bladeModes: 10, diskModes: 20 },
    ]) {
      const reduced = await frequencies(reduction);
      reduced.forEach((frequency, mode) => expectRelative(frequency, full[mode], 2e-3));
    }
  });

  test("past the limit on size is told what to change", async () => {
    await expect(
      runStudy(withStructure(mistuned, { blades: 30, reduction: { method: "none" } })),
    ).rejects.toThrow(/structure.reduction leaves \d+ coordinates for each of 30 blades/);
  });
});

test("a speed at which spin softening wins is refused", async () => {
  await expect(runStudy(withStructure(study, { speedRpm: 3e6 }))).rejects.toThrow(
    "structure.speedRpm is so high",
  );
  const analysis = { kind: "speed-response", from: 1000, to: 3e6 };
  await expect(runStudy({ ...study, analysis })).rejects.toThrow("analysis.to is so high");
});

test("the static correction makes up for the modes left out", async () => {
  const error = async (staticCorrection) => {
    const [reduced, full] = await Promise.all(
      [{ method: "nominal-modes", modes: 2, staticCorrection }, { method: "none" }].map(
        (reduction) =>
          solve(
            withStructure(
              { ...study, damping: { lossFactor: 0.01 } },
              { reduction, centrifugalDeflection: false },
            ),
          ),
      ),
    );
    return Math.abs(reduced.summary.peakAmplitude / full.summary.peakAmplitude - 1);
  };
  expect(await error(true)).toBeLessThan(0.1 * (await error(false)));
});

describe("a sweep of the rotor speed", () => {
  const analysis = { kind: "speed-response", from: 5000, to: 9000, harmonics: 2, samples: 64 };
  const swept = withStructure(
    { ...study, analysis, damping: { lossFactor: 0.01 } },
    { disk: { ...typical.disk, rigid: true }, reduction: { method: "none" } },
  );

  test("passes through the response at each fixed speed", async () => {
    const { points, summary } = await solve(swept);
    const peak = points.find(({ speedRpm }) => speedRpm === summary.peakSpeedRpm);
    expectRelative(peak.frequency, (3 * peak.speedRpm) / 60, 1e-12);
    const fixed = {
      ...withStructure(swept, { speedRpm: peak.speedRpm }),
      analysis: { ...study.analysis, from: 0.95 * peak.frequency, to: peak.frequency },
    };
    const { tip1 } = (await solve(fixed)).points.at(-1).outputs;
    expectRelative(tip1.first, peak.outputs.tip1.first, 1e-6);
    expectRelative(tip1.mean, peak.outputs.tip1.mean, 1e-6);
    const { energy } = pointInspector(swept)(peak);
    expectRelative(energy.structure + energy.contacts, energy.input, 1e-6);
  });

  test("is the same on one sector and on the whole wheel", async () => {
    const short = { ...swept, analysis: { ...analysis, from: 5900, to: 6000 } };
    const reduced = withStructure(short, { reduction: { method: "craig-bampton" } });
    const { sector } = await expectSameMotion(reduced, { cyclicSymmetry: false });
    expect(sector.frequency).toBeCloseTo(300, 9);
  });
});
