import { describe, expect, test } from "vitest";
import { buildContact, contactSchema } from "../../src/contact/contacts.ts";
import { findExample } from "../../src/examples/examples.ts";
import { pointInspector } from "../../src/index.ts";
import { pointsOf } from "../../src/study/contact-points.ts";
import { parseStudy } from "../../src/study/parse-study.ts";
import { limitsOf } from "../../src/ui/response/compare/limits.ts";
import { rigidSeam } from "../support/rigid-seam.ts";
import { expectRelative, highestPoint, solve } from "../support/studies.ts";
import { expectSameMotion, withStructure } from "../support/wheels.ts";

const withContact = (study, changes) => ({
  ...study,
  contacts: [{ ...study.contacts[0], ...changes }],
});
const lastDetails = async (study) => pointInspector(study)((await solve(study)).points.at(-1));
const narrow = (from, samples = 16) => ({
  kind: "frequency-response",
  from,
  to: from + 1,
  harmonics: 1,
  samples,
});
const total = (list, valueOf) => list.reduce((sum, each) => sum + valueOf(each), 0);

describe("a shroud", () => {
  const example = findExample("shroud-interference").study;
  const lumped = {
    ...withStructure(findExample("tuned-wheel").study, { blades: 6, engineOrder: 1 }),
    contacts: [{ law: "shroud", mu: 0.3, kt: 1e6, kn: 2e6, flankAngleDeg: 60 }],
  };

  test("at a flank angle is friction along the directions that follow by hand", async () => {
    const [cos, sin] = [Math.cos(Math.PI / 6), Math.sin(Math.PI / 6)];
    const closing = (share) => ({ tip: share * cos, "next.tip": -share * cos });
    const byHand = {
      law: "coulomb",
      tangent: closing(Math.sin(Math.PI / 3)),
      tangent2: { tip: sin, "next.tip": sin },
      normal: closing(Math.cos(Math.PI / 3)),
      ...{ preload: 30, mu: 0.3, kt: 1e6, kn: 2e6 },
    };
    const study = {
      ...lumped,
      loads: [{ direction: { tip: 1 }, amplitude: 20 }],
      analysis: narrow(1200),
    };
    const [own, other] = await Promise.all(
      [study, { ...study, contacts: [byHand] }].map(lastDetails),
    );
    expect(own.energy.contacts).toBeGreaterThan(0.5 * own.energy.input);
    expectRelative(own.energy.contacts, other.energy.contacts, 1e-7);
  });

  test("turned by its flank angle has the normal of faces that are cut so", () => {
    const normalOf = (angleDeg, flankAngleDeg) => {
      const shroud = { ...example.structure.shroud, angleDeg };
      const study = parseStudy(withContact(withStructure(example, { shroud }), { flankAngleDeg }));
      return pointsOf(study, 0)[0].coordinates[2].direction;
    };
    const [cut, turned] = [normalOf(30, 0), normalOf(0, 30)];
    for (const dof of ["tip.axial", "tip.tangential"]) expect(turned[dof]).toBeCloseTo(cut[dof], 2);
  });

  test("whose interferences balance each other around the wheel is solved whole too", async () => {
    const fit = { by: "interference", interference: 1e-5 };
    const study = { ...withContact(lumped, { fit }), analysis: narrow(1200, 24) };
    const { whole } = await expectSameMotion(study, { cyclicSymmetry: false });
    expectRelative(whole.contacts[3].coordinates[2].forceHarmonics[0].amplitude, 20, 1e-9);
  });

  test("takes up an interference as two springs in series", async () => {
    const loadWith = async (kn, structure = {}) => {
      const study = {
        ...withContact(withStructure(example, structure), { mu: 0, kn }),
        analysis: narrow(600),
      };
      return (await lastDetails(study)).contacts[0].coordinates[2].forceHarmonics[0].amplitude;
    };
    const [soft, stiff] = [await loadWith(1e6), await loadWith(1e7)];
    expect(stiff).toBeLessThan(0.1 * 1e7 * 1e-4);
    expectRelative(1e-4 / soft - 1 / 1e6, 1e-4 / stiff - 1 / 1e7, 1e-6);
    expect(await loadWith(1e7, { centrifugalDeflection: true })).toBeGreaterThan(1.1 * stiff);
  });

  test("has the linear limits of its settled state", async () => {
    const peakOf = async (fit, structure = {}) => {
      const study = withContact(withStructure(example, structure), { fit });
      const analysis = { kind: "linear-response", from: 250, to: 1000 };
      const { points } = await solve({ ...study, analysis });
      return highestPoint(points).frequency;
    };
    const closed = await peakOf({ by: "preload" });
    const gap = { by: "gap", gap: 1e-6 };
    expectRelative(await peakOf(example.contacts[0].fit), closed, 1e-6);
    expectRelative(await peakOf(gap, { centrifugalDeflection: true }), closed, 1e-6);
    expect(await peakOf(gap)).toBeLessThan(0.5 * closed);
  });

  test("has its limits solved again when an interference changes, but not a preload", () => {
    const signature = (fit) => limitsOf(parseStudy(withContact(example, { fit })))[0].signature;
    const [small, large] = [1e-5, 2e-5].map((interference) => ({
      by: "interference",
      interference,
    }));
    expect(signature(small)).not.toBe(signature(large));
    expect(signature({ by: "preload", preload: 1 })).toBe(signature({ by: "preload", preload: 2 }));
  });
});

describe("an interface", () => {
  const example = findExample("shroud-interface").study;
  const pointsWith = (changes) => {
    const seams = { shroud: rigidSeam({ blades: 24, radius: 0.3 }) };
    return buildContact(contactSchema.parse({ ...example.contacts[0], ...changes }), { seams })
      .points;
  };

  test("shares stiffness by area, and carries a moment as a linear pressure", () => {
    const points = pointsWith({ points: { at: "grid", columns: 41, rows: 2 } });
    expectRelative(
      total(points, ({ coordinates }) => coordinates[2].stuckStiffness),
      1e7,
      1e-12,
    );
    const { patch, preload } = points[0].footprint;
    const area = (patch.y[1] - patch.y[0]) * (patch.z[1] - patch.z[0]);
    // F / A + M / W at the edge, which the trapezoid rule misses by 2 / 40².
    expectRelative(preload / area, 100 / (0.02 * 0.006) + 0.3 / ((0.006 * 0.02 ** 2) / 6), 1e-3);
  });

  test("gapes beyond three times the load's distance from the edge", () => {
    const fit = { by: "preload", preload: 100, momentZ: 100 * (0.01 - 0.0041) };
    const points = pointsWith({ fit, points: { at: "grid", columns: 41, rows: 1 } });
    expect(points.filter(({ footprint }) => footprint.preload > 0)).toHaveLength(25);
  });

  test("of one point is a shroud", async () => {
    const fit = { by: "preload", preload: 5 };
    const one = {
      ...withContact(example, { fit, points: { at: "grid", columns: 1, rows: 1 } }),
      analysis: narrow(860),
    };
    const shroud = { ...one, contacts: [{ law: "shroud", fit, mu: 0.3, kt: 1e7, kn: 1e7 }] };
    const [a, b] = await Promise.all([one, shroud].map(lastDetails));
    expect(a.energy.contacts).toBeGreaterThan(0.1 * a.energy.input);
    expectRelative(a.energy.contacts, b.energy.contacts, 1e-9);
  });

  test("maps listed preloads, and a slip that explains each point's losses", async () => {
    const preloads = [0.2, 0.3, 0.4, 10];
    const fit = { by: "list", preloads };
    const study = {
      ...withContact(example, { fit, kn: 1e2, points: { at: "mesh" } }),
      analysis: narrow(860, 256),
    };
    const { contacts } = await lastDetails(study);
    expect(contacts[0].onFace.slip).toBeGreaterThan(0);
    contacts.forEach(({ onFace, dissipatedEnergy }, point) => {
      expectRelative(onFace.meanLoad, preloads[point], 1e-6);
      const work = 0.3 * preloads[point] * onFace.slip;
      expect(Math.abs(work - dissipatedEnergy)).toBeLessThan(0.01 * contacts[0].dissipatedEnergy);
    });
  });

  test("of hundreds of points has details of a few megabytes", async () => {
    const few = { ...example, analysis: narrow(700) };
    const point = (await solve(few)).points[0];
    const many = {
      ...withContact(few, { points: { at: "grid", columns: 20, rows: 15 } }),
      analysis: narrow(700, 512),
    };
    const { contacts } = pointInspector(many)(point);
    const samples = total(contacts, ({ coordinates }) =>
      total(coordinates, ({ force }) => force.length),
    );
    expect(contacts).toHaveLength(300);
    expect(samples).toBeLessThanOrEqual(100_000);
  });

  test.each([
    [{ fit: { by: "list", preloads: [1, 2] } }, /fit.preloads has 2 values for 24 points/],
    [{ fit: { by: "preload", preload: 100, momentY: 1 } }, /fit.momentY would tip/],
    [
      { pairing: { method: "macroslip-array", shiftZ: 0.004 } },
      /pairing.shiftZ slides every point off/,
    ],
  ])("refuses %j", (changes, message) => {
    expect(() => parseStudy(withContact(example, changes))).toThrow(message);
  });

  test("says which seam the blades lack", () => {
    const bare = withStructure(example, { shroud: { type: "none" } });
    expect(() => parseStudy(bare)).toThrow(/seam is "shroud", but the blades have none/);
  });
});
