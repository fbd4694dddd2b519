import { describe, expect, test } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { buildMistuning, mistuningSchema } from "../../src/model/mistuning.ts";
import { compareResults, CURVE_LIMITS } from "../support/compare-curves.ts";
import { referenceResult, referenceStudy } from "../support/reference-cases.ts";
import { modelOf, expectRelative, highestPoint, solve } from "../support/studies.ts";

const cantilever = {
  kind: "beam",
  length: 0.2,
  width: 0.03,
  thickness: 0.006,
  youngsModulus: 210e9,
  density: 7850,
};

describe("the beam", () => {
  test("with modal damping has the matrices of the reference cantilever", () => {
    const reference = referenceStudy("beam-jenkins");
    const model = modelOf({ ...reference, structure: cantilever, damping: { modalRatio: 0.003 } });
    expect(model.dofs).toEqual(reference.structure.dofs);
    for (const key of ["mass", "damping", "stiffness"]) {
      reference.structure[key].forEach((row, i, rows) =>
        row.forEach((entry, j) => {
          const size = Math.sqrt(row[i] * rows[j][j]);
          expect(model[key].get(i, j) / size).toBeCloseTo(entry / size, 7);
        }),
      );
    }
  });

  test("sags under its own weight and its tip mass as beam theory says", async () => {
    const { points } = await solve({
      version: 1,
      structure: { ...cantilever, elements: 2, tipMass: 0.1 },
      loads: [
        { kind: "base", quantity: "acceleration", amplitude: 9.81, harmonic: 0 },
        { direction: { w2: 1 }, amplitude: 1 },
      ],
      outputs: [{ name: "tip", direction: { w2: 1 } }],
      analysis: { kind: "linear-response", from: 1, to: 2 },
    });
    const [bending, perLength] = [(210e9 * 0.03 * 0.006 ** 3) / 12, 7850 * 0.03 * 0.006];
    const sag = (9.81 * ((perLength * 0.2 ** 4) / 8 + (0.1 * 0.2 ** 3) / 3)) / bending;
    expectRelative(points[0].outputs.tip.mean, -sag, 1e-8);
  });
});

describe("the lumped wheel", () => {
  const wheel = findExample("tuned-wheel").study;

  test("given the reference wheel's mistuning, has the response that tmdsimpy found", async () => {
    const { stiffness } = referenceStudy("mistuned-wheel").structure;
    const values = Array.from(
      { length: 24 },
      (_, j) => stiffness[3 * j + 2][3 * j + 2] / 1.2e6 - 1,
    );
    const structure = { ...wheel.structure, mistuning: { pattern: "list", values } };
    const errors = compareResults(
      referenceResult("mistuned-wheel"),
      await solve({ ...wheel, structure }),
    );
    for (const key of ["offCurve", "missed", "peak"])
      expect(errors[key]).toBeLessThan(CURVE_LIMITS[key]);
  });

  test("when tuned, carries a wave that travels towards higher blade numbers", async () => {
    const { tip1, tip2, tip17 } = highestPoint((await solve(wheel)).points).outputs;
    expectRelative(tip17.first, tip1.first, 1e-6);
    expect((tip1.phaseDeg - tip2.phaseDeg + 360) % 360).toBeCloseTo((5 * 360) / 24, 4);
  });
});

describe("mistuning patterns", () => {
  const pattern = (spec, blades) => buildMistuning(mistuningSchema.parse(spec))(blades);

  test("alternate, or follow a cosine", () => {
    expect(pattern({ pattern: "alternating", strength: 0.1 }, 3)).toEqual([0.1, -0.1, 0.1]);
    pattern({ pattern: "sinusoidal", strength: 0.1, waves: 2, phaseDeg: 90 }, 8).forEach(
      (value, j) => expect(value).toBeCloseTo(-0.1 * Math.sin((Math.PI * j) / 2), 14),
    );
  });

  test("give the same wheel for a seed in every release", () => {
    expect(pattern({ pattern: "random", strength: 0.5, seed: 1 }, 3)).toMatchInlineSnapshot(`
      [
        0.18940791353454978,
        -0.39923267302162113,
        -0.492679609358574,
      ]
    `);
  });
});
