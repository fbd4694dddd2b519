import { describe, expect, test } from "vitest";
import { buildContact, contactSchema } from "../../../src/contact/contacts.ts";
import { ContactInstant } from "../../../src/contact/law.ts";
import { cross, turnedAboutZ } from "../../../src/numerics/space.ts";
import { rigidSeam } from "../../support/rigid-seam.ts";
import { expectRelative, solve } from "../../support/studies.ts";

const [BLADES, RADIUS, DEGREE] = [60, 0.4655, Math.PI / 180];
const kellner = {
  law: "shroud-wedge",
  mass: 0.0086,
  radius: RADIUS,
  slopeDeg: 20,
  mu: 0.2,
  radialLength: 0.006,
  axialLength: 0.02,
};
const seams = { shroud: rigidSeam({ blades: BLADES, radius: RADIUS, ahead: 2.55 * DEGREE }) };
const at = (rpm, changes) =>
  buildContact(contactSchema.parse({ ...kellner, ...changes }), {
    rotorSpeed: (rpm * Math.PI) / 30,
    seams,
  });
const coordinates = at(2000).points.flatMap((point) => point.coordinates);
const named = (name) => coordinates.find((coordinate) => coordinate.name === name);

test.each([
  ["normalLoad", 482.47],
  ["contactPressure", 16.082e6],
  ["contactApproach", 12.031e-6],
  ["normalStiffness", 4.0103e7],
  ["radialTiltStiffness", 334.19],
  ["axialTiltStiffness", 30.077],
])("Kellner's wedge at 2000 rpm has a %s of %f", (key, expected) => {
  expectRelative(at(2000).figures[key], expected, 5e-5);
});

test("the long side of the patch resists tilting about the radius", () => {
  expectRelative(named("radial tilt").freeStiffness, 334.19, 5e-5);
  expect(named("radial tilt").direction.xRotation).toBeCloseTo(Math.cos(2.55 * DEGREE), 9);
});

test("with p = 1/2 the load grows as the speed squared, and the stiffness as the speed", () => {
  const [slow, fast] = [at(1000).figures, at(3000).figures];
  expectRelative(fast.normalLoad / slow.normalLoad, 9, 1e-12);
  expectRelative(fast.normalStiffness / slow.normalStiffness, 3, 1e-12);
});

test("it slips at μN in any direction, and twists at ⅔ μ r N", () => {
  const forcesAt = ({ law }, displacements) => {
    const instant = new ContactInstant(3, 1);
    instant.memory.resetToZeros(law.sliders);
    displacements.forEach((value, axis) => (instant.displacement[axis][0] = value));
    law.advance(instant);
    return instant.force.map(([value]) => value);
  };
  const [forces, moments] = at(2000, { frictionRadius: 0.004 }).points;
  const [lengthwise, radial] = forcesAt(forces, [4e-3, 3e-3]);
  expectRelative(radial, 0.6 * 0.2 * 482.47, 1e-5);
  expectRelative(lengthwise, 0.8 * 0.2 * 482.47, 1e-5);
  expectRelative(forcesAt(moments, [1])[0], (2 / 3) * 0.2 * 0.004 * 482.47, 1e-5);
});

test("no rigid motion of the whole ring moves the contact", () => {
  const [shift, turn] = [
    [0.3, -0.2, 0.5],
    [0.7, 0.4, -0.9],
  ];
  const motion = {};
  ["", "next."].forEach((prefix, blade) => {
    const angle = (2 * Math.PI * blade) / BLADES;
    const swing = cross(turn, turnedAboutZ([RADIUS, 0, 0], angle));
    const moved = turnedAboutZ(
      swing.map((entry, axis) => entry + shift[axis]),
      -angle,
    );
    [..."xyz"].forEach((name, axis) => {
      motion[prefix + name] = moved[axis];
      motion[`${prefix}${name}Rotation`] = turnedAboutZ(turn, -angle)[axis];
    });
  });
  expect(coordinates).toHaveLength(6);
  for (const { direction } of coordinates) {
    const terms = Object.entries(direction).map(([dof, weight]) => weight * motion[dof]);
    expect(Math.max(...terms.map(Math.abs))).toBeGreaterThan(0.1);
    expect(terms.reduce((a, b) => a + b)).toBeCloseTo(0, 11);
  }
});

describe("a ring of sixty oscillators of 0.04 kg at 291 Hz", () => {
  const [mass, omega] = [0.04, 2 * Math.PI * 291];

  test.each([291.03, 601.79, 1091.55, 1601.13].map((frequency, n) => [n, frequency]))(
    "has its wave of %i diameters at %f Hz",
    (diameters, frequency) => {
      const { direction, freeStiffness } = named("normal");
      const lag = (2 * Math.PI * diameters) / BLADES;
      const next = direction["next.y"];
      const approach = Math.hypot(direction.y + next * Math.cos(lag), next * Math.sin(lag));
      const found = Math.sqrt(omega ** 2 + (freeStiffness * approach ** 2) / mass) / (2 * Math.PI);
      expect(Math.abs(found - frequency)).toBeLessThan(0.01);
    },
  );

  test("resonates there as a lumped wheel, whose seams lie at mid-pitch", async () => {
    const { summary } = await solve({
      version: 1,
      structure: {
        kind: "lumped-wheel",
        blades: BLADES,
        engineOrder: 2,
        speedRpm: 2000,
        diskMass: 1,
        platformMass: 1e-3,
        tipMass: mass,
        groundStiffness: 1e12,
        couplingStiffness: 0,
        rootStiffness: 1e12,
        bladeStiffness: mass * omega ** 2,
      },
      damping: { lossFactor: 0.01 },
      contacts: [kellner],
      loads: [{ direction: { tip: 1 }, amplitude: 1 }],
      outputs: [{ name: "tip", direction: { tip: 1 } }],
      analysis: { kind: "linear-response", from: 1000, to: 1200, contacts: "free" },
    });
    const approach = 2 * Math.cos(3 * DEGREE) * Math.sin(6 * DEGREE);
    const expected = Math.sqrt(omega ** 2 + (4.0103e7 * approach ** 2) / mass) / (2 * Math.PI);
    expectRelative(summary.peakFrequencyHz, expected, 1e-5);
  });
});
