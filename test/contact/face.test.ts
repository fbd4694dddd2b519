import { describe, expect, test } from "vitest";
import { frameOf, motionAlong, pointOn, rigidMotionOf, seamOf } from "../../src/contact/face.ts";
import { cross, moved } from "../../src/numerics/space.ts";

const AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];

/** A point of a rigid body whose DOFs are the translation of the origin and the rotation. */
const rigidNode = (position) => ({
  position,
  motion: [0, 1, 2].map((axis) => ({
    [`move ${"xyz"[axis]}`]: 1,
    ...Object.fromEntries(AXES.map((turn, k) => [`turn ${"xyz"[k]}`, cross(turn, position)[axis]])),
  })),
});

const [sin, cos] = [Math.sin(0.4), Math.cos(0.4)];
const place = (outward, along) => [
  0.3 + 0.01 * outward,
  0.02 + 0.04 * along * sin,
  0.04 * along * cos,
];
const face = [0, 0.5, 1].map((outward) => [0, 1].map((along) => rigidNode(place(outward, along))));

function expectSame(found, expected) {
  for (const key of new Set([...Object.keys(found), ...Object.keys(expected)])) {
    expect(found[key] ?? 0, key).toBeCloseTo(expected[key] ?? 0, 11);
  }
}

describe("a face", () => {
  test.each([
    [0, 0],
    [0.7, 0.25],
    [1, 1],
  ])("of a rigid body moves with it at %f, %f", (outward, along) => {
    const point = pointOn(face, outward, along);
    const expected = rigidNode(place(outward, along));
    expectSame(point.position, expected.position);
    point.motion.forEach((direction, axis) => expectSame(direction, expected.motion[axis]));
  });

  test("has a normal towards the next blade, whichever way its rows run", () => {
    const { centre, radial, lengthwise, normal, height, width } = frameOf(face);
    expectSame(centre, place(0.5, 0.5));
    expectSame(radial, [1, 0, 0]);
    expectSame(lengthwise, [0, sin, cos]);
    expectSame(normal, [0, cos, -sin]);
    expectSame([height, width], [0.01, 0.04]);
    expectSame(frameOf(face.map((row) => row.toReversed())).normal, normal);
  });

  test("gives back its body's rigid motion about any point", () => {
    const about = moved(place(0.2, 0.3), [0.01, -0.03, 0.02]);
    const { translation, rotation } = rigidMotionOf(face, about);
    AXES.forEach((axis, k) => {
      expectSame(motionAlong(translation, axis), rigidNode(about).motion[k]);
      expectSame(motionAlong(rotation, axis), { [`turn ${"xyz"[k]}`]: 1 });
    });
  });

  test("that the structure lacks is blamed on the law", () => {
    expect(() => seamOf({ seams: {} }, "shroud")).toThrow(/^law needs a wheel .* shrouds/);
  });
});
