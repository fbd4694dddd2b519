import { describe, expect, test } from "vitest";
import { buildContact, contactSchema } from "../../../src/contact/contacts.ts";
import { seatLoads, seatsOf } from "../../../src/contact/dampers/wedge-section.ts";
import { findExample } from "../../../src/examples/examples.ts";
import { pointInspector, runStudy } from "../../../src/index.ts";
import { cross, turnedAboutZ } from "../../../src/numerics/space.ts";
import { rigidSeam } from "../../support/rigid-seam.ts";
import { expectRelative, highestPoint, solve } from "../../support/studies.ts";
import { expectSameMotion, withStructure } from "../../support/wheels.ts";

const faces = { alphaDeg: 60, betaDeg: 30, mu: 0.3, kt: 3e6 };
const massless = { law: "platform-wedge", mass: 1e-4, radius: 0.3, ...faces };
const rigid = { ...massless, law: "rigid-wedge", kn: 3e7, height: 0.003 };
const OMEGA = 400 * Math.PI;

const lumped = withStructure(findExample("tuned-wheel").study, { speedRpm: 12000 });
const wheelWith = (contact, analysis) => ({
  ...lumped,
  contacts: [contact],
  analysis: { ...lumped.analysis, harmonics: 3, samples: 96, ...analysis },
});
const peakOf = async (study) => (await solve(study)).summary;

const build = (spec) =>
  buildContact(contactSchema.parse(spec), {
    rotorSpeed: OMEGA,
    seams: { platform: rigidSeam({ blades: 24, radius: 0.3, width: 0.04 }) },
    bodyName: "wedge",
  });

describe("the massless wedge", () => {
  test("is the wedge whose centrifugal force and directions are given by hand", async () => {
    const [cos, sin] = [Math.cos(Math.PI / 24), Math.sin(Math.PI / 24)];
    const centrifugalForce = 1e-4 * 0.3 * OMEGA ** 2;
    const byHand = {
      law: "wedge",
      ...faces,
      centrifugalForce,
      left: { x: { platform: cos }, y: { platform: sin } },
      right: { x: { "next.platform": cos }, y: { "next.platform": -sin } },
    };
    const found = await peakOf(wheelWith({ ...massless, stations: 3 }));
    expectRelative(found.peakAmplitude, (await peakOf(wheelWith(byHand))).peakAmplitude, 1e-6);
    expectRelative(found.centrifugalForce, centrifugalForce, 1e-12);
    expectRelative(found.leftNormalLoad, centrifugalForce * Math.cos(Math.PI / 6), 1e-12);
  });

  test("feels a platform's twist in the middle of each quarter of the seam", () => {
    const { points } = build({ ...massless, alphaDeg: 90 - 1e-9, betaDeg: 0, stations: 4 });
    const arms = points.map(({ coordinates }) => coordinates[0].direction.xRotation);
    [0.015, 0.005, -0.005, -0.015].forEach((arm, station) =>
      expect(arms[station]).toBeCloseTo(arm * Math.cos(Math.PI / 24), 9),
    );
  });

  test("follows the speed in a sweep, whatever the wheel's own speed is", async () => {
    const sweep = wheelWith(massless, { kind: "speed-response", from: 1, to: 12000 });
    const { points, warnings } = await solve(withStructure(sweep, { speedRpm: 0 }));
    const fixed = await solve(wheelWith(massless, { from: 990, to: 1000 }));
    expectRelative(points.at(-1).outputs.tip1.first, fixed.points.at(-1).outputs.tip1.first, 1e-6);
    expect(warnings.join()).not.toContain("at rest");
  });
});

describe.each([massless, rigid])("$law", (wedge) => {
  test.each([
    [{ alphaDeg: 10, betaDeg: 10 }, /^contacts\[0\]\.mu locks the wedge/],
    [{ alphaDeg: 80, betaDeg: 80 }, /^contacts\[0\]\.mu leaves the wedge's state undetermined/],
    [{ blade: 25 }, /^contacts\[0\]\.blade is 25, but the wheel has 24 blades/],
  ])("with %j is refused at the field", async (changes, message) => {
    await expect(runStudy(wheelWith({ ...wedge, ...changes }))).rejects.toThrow(message);
  });

  test("on a rotor at rest leaves the blades free, and says why", async () => {
    const resting = withStructure(wheelWith(wedge), { speedRpm: 0 });
    const { summary, warnings } = await solve(resting);
    const free = await peakOf({ ...resting, contacts: [] });
    expectRelative(summary.peakAmplitude, free.peakAmplitude, 1e-6);
    expect(warnings).toEqual([expect.stringMatching(/^"Contact 1" carries no load: .* at rest/)]);
  });

  test("moves on one sector as on the whole wheel", async () => {
    const study = wheelWith(wedge, { from: 995, to: 1000, harmonics: 2, samples: 48 });
    const loads = [{ direction: { tip: 1 }, amplitude: 10 }];
    const small = withStructure({ ...study, loads }, { blades: 4, engineOrder: 1 });
    const { sector } = await expectSameMotion(small, { cyclicSymmetry: false }, 1e-6);
    expect(sector.energy.contacts).toBeGreaterThan(0.1 * sector.energy.input);
  });
});

describe("the wedge with inertia", () => {
  test.each([
    [60, 30, 2],
    [0, 45, 3],
    [85, 10, 6],
  ])(
    "with faces at %i° and %i° is held in balance by %i points on each",
    (alphaDeg, betaDeg, pointsPerFace) => {
      const seats = seatsOf({ alphaDeg, betaDeg, pointsPerFace, height: 1 });
      const loads = seatLoads(seats);
      const total = (part) => seats.reduce((sum, seat, i) => sum + loads[i] * part(seat), 0);
      expect(Math.min(...loads)).toBeGreaterThan(0);
      expect(total(({ normal }) => normal[0])).toBeCloseTo(0, 10);
      expect(total(({ normal }) => normal[1])).toBeCloseTo(-1, 10);
      expect(total(({ position, normal }) => cross(position, normal)[2])).toBeCloseTo(0, 10);
    },
  );

  test("has the inertia of a right-angled prism", () => {
    const { bodies } = build({ ...rigid, alphaDeg: 45, betaDeg: 45, stations: 2 });
    const masses = Object.fromEntries(bodies.map(({ name, mass }) => [name, mass / rigid.mass]));
    // Two legs of √2 h give (a² + b²) / 18.
    expectRelative(masses["wedge.rollRotation"], (4 * 0.003 ** 2) / 18, 1e-12);
    expectRelative(masses["wedge.pitchRotation"], 0.04 ** 2 / 12, 1e-12);
  });

  test("is not strained when it turns with the whole wheel", () => {
    // A unit turn about the shaft. The section's third axis points the other way.
    const [, across] = turnedAboutZ(
      cross([0, 0, 1], turnedAboutZ([0.3, 0, 0], Math.PI / 24)),
      -Math.PI / 24,
    );
    const blade = { y: 0.3, zRotation: 1, "next.y": 0.3, "next.zRotation": 1 };
    const motion = { ...blade, "wedge.across": across, "wedge.rollRotation": -1 };
    for (const { direction } of build(rigid).points.flatMap(({ coordinates }) => coordinates)) {
      const terms = Object.entries(direction).map(([dof, weight]) => weight * (motion[dof] ?? 0));
      expect(terms.reduce((a, b) => a + b)).toBeCloseTo(0, 12);
    }
  });

  const light = { mass: 1e-8, radius: 3000 };

  test("stuck, light and on hard faces is the massless wedge", async () => {
    const stuck = (contact) => ({
      ...wheelWith(contact),
      analysis: { kind: "linear-response", from: 900, to: 1200 },
    });
    const expected = await peakOf(stuck(massless));
    const found = await peakOf(stuck({ ...rigid, ...light, kn: 1e12 }));
    expectRelative(found.peakFrequencyHz, expected.peakFrequencyHz, 1e-6);
    expectRelative(found.peakAmplitude, expected.peakAmplitude, 1e-4);
  });

  test("in gross slip dissipates as the massless wedge does", async () => {
    const sliding = { mass: 1e-8, radius: 300, kt: 3e7 };
    const resolved = { from: 965, to: 990, harmonics: 9, samples: 256 };
    const expected = await peakOf(wheelWith({ ...massless, ...sliding }, resolved));
    const found = await peakOf(wheelWith({ ...rigid, ...sliding }, resolved));
    const free = await peakOf({ ...wheelWith(massless, resolved), contacts: [] });
    const gain = ({ peakAmplitude }) => free.peakAmplitude - peakAmplitude;
    expectRelative(gain(found), gain(expected), 0.01);
  });

  test("lifts off at an edge as the platforms roll, with its energy in balance", async () => {
    const { study } = findExample("rolling-wedge");
    const { contacts, energy } = pointInspector(study)(highestPoint((await solve(study)).points));
    const lifts = contacts.map(({ coordinates }) => coordinates[1].state.includes("open"));
    expect(lifts).toContain(true);
    expect(lifts).toContain(false);
    expectRelative(energy.structure + energy.contacts, energy.input, 1e-5);
  });
});
