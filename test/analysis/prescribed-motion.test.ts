import { expect, test } from "vitest";
import { pointInspector } from "../../src/index.ts";
import { CONTACT_SAMPLES } from "../support/contact-samples.ts";
import { expectRelative, solve } from "../support/studies.ts";

const driven = (contact, analysis) => ({
  version: 1,
  structure: {
    kind: "masses",
    masses: ["a", "b", "c"].map((name) => ({ name, mass: 1 })),
    springs: [],
  },
  contacts: [CONTACT_SAMPLES.cubic, contact],
  analysis: { kind: "prescribed-motion", contact: 2, samples: 4096, ...analysis },
});

test("a Jenkins element damps most at twice its slip distance", async () => {
  const contact = { law: "jenkins", tangent: { a: 1 }, kt: 1e4, slipForce: 3 };
  const study = driven(contact, { from: 1e-4, to: 3e-3, frequency: 50 });
  const { points, summary } = await solve(study);
  const omega = 2 * Math.PI * 50;
  expectRelative(points[0].equivalentStiffness, 1e4, 1e-12);
  expectRelative(points.at(-1).equivalentStiffness, 520.44, 1e-5);
  expectRelative(points.at(-1).equivalentDamping * omega, 1145.916, 1e-5);
  expectRelative(summary.peakEquivalentDamping * omega, 1e4 / Math.PI, 2e-4);
  expectRelative(summary.amplitudeAtPeakDamping, 6e-4, 0.012);

  const [{ state, limit }] = pointInspector(study)(points.at(-1)).contacts[0].coordinates;
  const stuckShare = state.filter((name) => name === "stick").length / state.length;
  expect(stuckShare).toBeCloseTo(Math.acos(1 - (2 * 3e-4) / 3e-3) / Math.PI, 3);
  expect(new Set(limit)).toEqual(new Set([3]));
});

test.each(["jenkins", "iwan", "tanh", "wedge", "coulomb in a plane"])(
  "the energy that %s dissipates is the area of its loops",
  async (name) => {
    const contact = CONTACT_SAMPLES[name];
    const axes = { wedge: 2, coulomb: 3 }[contact.law] ?? 1;
    const motion = [{ share: 1 }, { share: 0.6, phaseDeg: 70 }, { share: 0.7, phaseDeg: 200 }];
    const study = driven(contact, { from: 0.5, to: 1, motion: motion.slice(0, axes) });
    const last = (await solve(study)).points.at(-1);
    const [{ coordinates, dissipatedEnergy }] = pointInspector(study)(last).contacts;
    let area = 0;
    for (const { displacement: u, force } of coordinates) {
      u.forEach((_, i) => (area += ((force[i] + force.at(i - 1)) / 2) * (u[i] - u.at(i - 1))));
    }
    expectRelative(dissipatedEnergy, area, 1e-5);
    expectRelative(last.dissipatedEnergy, area, 1e-5);
  },
);

test.each(["cubic", "unilateral", "jenkins"])(
  "%s dissipates exactly nothing where it cannot slip",
  async (name) => {
    const to = name === "jenkins" ? 0.3 : 3;
    const study = driven(CONTACT_SAMPLES[name], {
      from: 0.1,
      to,
      motion: [{ share: 1, phaseDeg: 13 }],
    });
    expect((await solve(study)).summary.peakEquivalentDamping).toBe(0);
  },
);
