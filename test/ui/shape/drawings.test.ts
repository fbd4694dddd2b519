import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { buildStructure, structureSchema } from "../../../src/model/structures.ts";
import { drawStructure } from "../../../src/ui/shape/drawing/draw-structure.ts";
import { PAINT } from "../../../src/ui/shape/drawing/drawing.ts";
import { layOutMasses } from "../../../src/ui/shape/drawing/mass-layout.ts";
import { cross, dot, moved } from "../../../src/numerics/space.ts";

const structureOf = (name, changes = {}) =>
  structureSchema.parse({ ...findExample(name).study.structure, ...changes });
const wheel = (changes) => structureOf("tuned-wheel", changes);
const beam = (changes) => structureOf("blade-damper", changes);

function network(count, pairs) {
  const name = (mass) => (mass === undefined ? "ground" : `m${mass}`);
  return structureSchema.parse({
    kind: "masses",
    masses: Array.from({ length: count }, (_, mass) => ({ name: name(mass), mass })),
    springs: pairs.map(([a, b]) => ({ from: name(a), to: name(b), stiffness: 1, damping: 1 })),
  });
}

const chain = (count) =>
  Array.from({ length: count }, (_, mass) => [mass, mass ? mass - 1 : undefined]);

const vertex = ({ positions }, index) => [...positions.subarray(3 * index, 3 * index + 3)];

function displacement({ motions, dofs }, motion, values) {
  return motions[motion].reduce(
    (sum, { dof, vector }) => moved(sum, vector, values[dofs[dof]] ?? 0),
    [0, 0, 0],
  );
}

/** Each vertex that is coloured by amplitude, with its displacement for the given DOFs. */
function deformed(drawing, values) {
  return [...drawing.vertexMotions.entries()]
    .filter(([index]) => drawing.vertexPaints[index] === PAINT.amplitude)
    .map(([index, motion]) => ({
      at: vertex(drawing, index),
      by: displacement(drawing, motion, values),
    }));
}

function expectSound(spec) {
  const drawing = drawStructure(spec);
  const { dofs, anchors, positions, triangles, motions } = drawing;
  expect(dofs).toEqual(buildStructure(spec).dofs);
  expect(new Set(Array.from(anchors, ({ position }) => position.join())).size).toBe(dofs.length);
  expect(positions.every(Number.isFinite)).toBe(true);
  expect(triangles.every((index) => 3 * index < positions.length)).toBe(true);
  expect(new Set(motions.flat().map(({ dof }) => dofs[dof]))).toEqual(new Set(dofs));

  // The areas of a closed surface cancel, if all of its triangles face the same way.
  let area = [0, 0, 0];
  let volume = 0;
  for (let at = 0; at < triangles.length; at += 3) {
    const [a, b, c] = [0, 1, 2].map((corner) => vertex(drawing, triangles[at + corner]));
    area = moved(area, cross(moved(b, a, -1), moved(c, a, -1)));
    volume += dot(a, cross(b, c));
  }
  expect(Math.hypot(...area)).toBeLessThan(1e-6);
  expect(volume).toBeGreaterThan(0);
}

describe("a drawing", () => {
  it.each([
    ...[2, 3, 24, 100, 333].map((blades) => [`${blades} blades`, wheel({ blades })]),
    ["a cantilever with a tip mass", beam({ tipMass: 1 })],
    ["one pinned element", beam({ elements: 1, root: "pinned", tip: "pinned" })],
    ["a fine beam between clamps", beam({ elements: 100, tip: "clamped" })],
    ["a long chain", network(200, chain(200))],
    [
      "matrices",
      structureSchema.parse({ kind: "matrices", dofs: ["a"], mass: [[1]], stiffness: [[1]] }),
    ],
  ])("of %s is closed, and shows and anchors every DOF", (_, spec) => expectSound(spec));

  it("is reused until the structure's shape changes", () => {
    const first = drawStructure(wheel());
    expect(drawStructure(wheel({ tipMass: 1, engineOrder: 2 }))).toBe(first);
    expect(drawStructure(wheel({ blades: 25 })).dofs).toHaveLength(75);
  });
});

describe("the beam", () => {
  it("gives a cantilever's deflection under a tip load exactly, between the nodes too", () => {
    const length = 0.2;
    const w = (x) => x ** 2 * (3 * length - x);
    const slope = (x) => 3 * x * (2 * length - x);
    const drawing = drawStructure(beam({ length, elements: 2 }));
    const points = deformed(drawing, { w1: w(0.1), r1: slope(0.1), w2: w(0.2), r2: slope(0.2) });
    const drawnLength = Math.max(...points.map(({ at }) => at[0]));
    expect(new Set(points.map(({ at }) => at[0])).size).toBeGreaterThan(20);
    for (const { at, by } of points)
      expect(by[1]).toBeCloseTo(w((length * at[0]) / drawnLength), 8);
  });
});

describe("the wheel", () => {
  it("numbers its blades clockwise from the top", () => {
    const { dofs, anchors } = drawStructure(wheel());
    const tip = (blade) => anchors[dofs.indexOf(`tip${blade}`)].position;
    expect(tip(1)).toEqual([0, 1, 0]);
    expect(tip(7)[0]).toBeCloseTo(1, 12);
  });

  it("bends one aerofoil with its tip, from nothing at the platform to the tip's own motion", () => {
    const moving = deformed(drawStructure(wheel()), { tip1: 1 })
      .map(({ at, by }) => ({ at, size: Math.hypot(...by) }))
      .filter(({ size }) => size > 0)
      .sort((a, b) => a.at[1] - b.at[1]);
    expect(moving.every(({ at }) => at[1] > 0.5 && Math.abs(at[0]) < 0.13)).toBe(true);
    const sizes = moving.map(({ size }) => size);
    expect(sizes).toEqual(sizes.toSorted((a, b) => a - b));
    expect(sizes[0]).toBeLessThan(0.05);
    expect(sizes.at(-1)).toBeCloseTo(1, 12);
  });
});

describe("masses", () => {
  const networks = fc.integer({ min: 1, max: 25 }).chain((count) => {
    const mass = fc.nat(count - 1);
    const pair = fc.tuple(mass, fc.option(mass, { nil: undefined })).filter(([a, b]) => a !== b);
    return fc.tuple(fc.constant(count), fc.array(pair, { maxLength: 12 }));
  });

  it("each get a place of their own, however they are joined", () => {
    fc.assert(
      fc.property(networks, ([count, pairs]) => expectSound(network(count, pairs))),
      { seed: 1, numRuns: 25 },
    );
  });

  it("in a chain stand side by side from the ground, in whichever order they are listed", () => {
    const links = [{ from: 2 }, { from: 2, to: 0 }, { from: 1, to: 0 }];
    expect(layOutMasses(3, links)).toEqual([1, 2, 0].map((column) => ({ column, row: 0 })));
  });

  it("in a long chain wind back and forth, each next to the one before", () => {
    const cells = layOutMasses(
      100,
      chain(100).map(([from, to]) => ({ from, to })),
    );
    const steps = cells
      .slice(1)
      .map(({ column, row }, mass) =>
        Math.hypot(column - cells[mass].column, row - cells[mass].row),
      );
    expect(new Set(steps)).toEqual(new Set([1]));
    expect(Math.max(...cells.map(({ column }) => column))).toBe(9);
  });
});
