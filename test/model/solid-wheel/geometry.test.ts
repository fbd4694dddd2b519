import { expect, test } from "vitest";
import { assembleNodalMass } from "../../../src/fem/assemble.ts";
import type { Mesh } from "../../../src/fem/mesh.ts";
import { buildStructure, structureSchema } from "../../../src/model/structures.ts";
import { meshSector } from "../../../src/model/structures/solid-wheel/sector-mesh.ts";
import { solidSkin } from "../../../src/model/structures/solid-wheel/skin.ts";
import { solidSector } from "../../../src/model/structures/solid-wheel/solid-sector.ts";
import { seededRandom } from "../../../src/numerics/random.ts";
import { cross, dot, turnedAboutZ, type Vector } from "../../../src/numerics/space.ts";
import { draftWheel, run, SHROUD, wheelWith } from "./support.ts";

const volumeOf = (mesh: Mesh) => run(assembleNodalMass(mesh, 1)).values.reduce((a, b) => a + b);

const pointOf = (positions: ArrayLike<number>, node: number): Vector => [
  positions[3 * node],
  positions[3 * node + 1],
  positions[3 * node + 2],
];

test("the parts have the volumes of their dimensions, and the skin encloses them", () => {
  const wheel = wheelWith({
    disk: { thickness: 0.048, rimThickness: 0.048 },
    platform: { gap: 0 },
    aerofoil: { tipChord: 0.04, tipThickness: 0.006, edgeThickness: 1 },
    shroud: SHROUD,
  });
  const ring = (inner: number, outer: number, width: number) =>
    (Math.PI / 24) * (outer ** 2 - inner ** 2) * width;
  const neck = 0.04 * 0.008 * 0.02 * (0.17 / 0.184);
  const blade = neck + ring(0.18, 0.184, 0.048) + 0.04 * 0.006 * 0.11 + ring(0.294, 0.297, 0.034);
  const mesh = meshSector(wheel);
  expect(volumeOf(mesh.disk) / ring(0.05, 0.16, 0.048)).toBeCloseTo(1, 2);
  expect(volumeOf(mesh.blade) / blade).toBeCloseTo(1, 2);

  const { positions, quads } = solidSkin(wheel);
  let enclosed = 0;
  for (let at = 0; at < quads.length; at += 4) {
    const corner = (step: number) => pointOf(positions, quads[at + (step % 4)]);
    // A bilinear face lies halfway between its two triangulations.
    for (let i = 0; i < 4; i++)
      enclosed += dot(corner(i), cross(corner(i + 1), corner(i + 2))) / 12;
  }
  expect(enclosed / volumeOf(mesh)).toBeCloseTo(1, 5);
});

test("the disk's cuts and the shrouds' faces meet their neighbours', and the platforms leave the gap", () => {
  const wheel = wheelWith({ shroud: SHROUD, mesh: { density: 1.7 } });
  const distance = (a: Vector, b: Vector) => Math.hypot(...a.map((x, i) => x - b[i]));
  const { positions, boundary } = meshSector(wheel);
  boundary.behind.forEach((node, index) => {
    const turned = turnedAboutZ(pointOf(positions, node), boundary.pitch);
    expect(distance(turned, pointOf(positions, boundary.ahead[index]))).toBeLessThan(1e-15);
  });
  const { platform, shroud } = buildStructure(wheel).ring!.seams;
  const gaps = ({ own, next } = platform!) =>
    own.at(-1)!.map(({ position }, along) => distance(position, next.at(-1)![along].position));
  expect(Math.max(...gaps(shroud))).toBeLessThan(1e-15);
  for (const gap of gaps(platform)) expect(gap).toBeCloseTo(0.001, 7);
});

test.each([
  ["blades", { blades: 4 }, "at least 8"],
  ["disk.boreRadius", { disk: { boreRadius: 0.2 } }, "leaves no disk"],
  ["disk.rimDepth", { disk: { rimDepth: 0.11 } }, "reaches the bore"],
  ["platform.neckThickness", { platform: { neckThickness: 0.005 } }, "must carry"],
  ["platform.width", { platform: { width: 0.03 } }, "too narrow"],
  ["platform.gap", { platform: { gap: 0.03 } }, "cuts into the neck"],
  ["aerofoil.rootChord", { blades: 80 }, "does not fit its platform"],
  ["aerofoil.tipThickness", { aerofoil: { tipChord: 0.2, twistDeg: 70 } }, "overlap"],
  ["shroud.width", { shroud: { ...SHROUD, width: 0.02 } }, "too narrow"],
  ["shroud.angleDeg", { shroud: { ...SHROUD, angleDeg: -70 } }, "side faces"],
  ["mesh.density", { mesh: { density: 1e9 } }, "3"],
  ["mistuning.values", { mistuning: { pattern: "list", values: [0] } }, "24 blades"],
])("a bad %s gets a message at its field", (path, changes, words) => {
  const issues = structureSchema.safeParse(draftWheel(changes)).error?.issues ?? [];
  expect(issues.map((issue) => issue.path.join("."))).toEqual([path]);
  expect(issues[0].message).toContain(words);
});

test("an aerofoil that is too short for its twist is refused when it is meshed", () => {
  const wheel = wheelWith({ aerofoil: { length: 1e-5, twistDeg: 70 } });
  expect(() => run(solidSector(wheel))).toThrow(/^structure.mesh cannot follow .* inside out/);
});

test("no wheel of sensible proportions that passes the checks has an inverted element", () => {
  const random = seededRandom(4);
  const between = (low: number, high: number) => low + (high - low) * random();
  const wheels = Array.from({ length: 30 }, () => {
    const changes = {
      blades: Math.round(between(8, 40)),
      aerofoil: {
        staggerDeg: between(-75, 75),
        twistDeg: between(-40, 40),
        edgeThickness: between(0.2, 1),
      },
      shroud: { ...SHROUD, width: between(0.02, 0.05), angleDeg: between(-75, 75) },
      mesh: { density: between(0.5, 1.2) },
    };
    return structureSchema.safeParse(draftWheel(changes)).success ? [wheelWith(changes)] : [];
  }).flat();
  expect(wheels.length).toBeGreaterThan(5);
  for (const wheel of wheels) expect(volumeOf(meshSector(wheel))).toBeGreaterThan(0);
});
