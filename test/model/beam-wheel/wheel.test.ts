import { describe, expect, test } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { buildStructure, structureSchema } from "../../../src/model/structures.ts";
import { beamSkin } from "../../../src/model/structures/beam-wheel/skin.ts";
import { cross, dot, moved, turnedAboutZ } from "../../../src/numerics/space.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { unitsOf } from "../../../src/study/units.ts";
import { solve } from "../../support/studies.ts";
import {
  changed,
  deflection,
  errorOf,
  frequencies,
  sectorWith,
  unitLoad,
  valueOf,
  wheelWith,
} from "./support.ts";

const shroud = { type: "rigid", thickness: 0.003, width: 0.03, angleDeg: 35, offsetDeg: -2 };
const PITCH = Math.PI / 12;

describe.each([
  ["platform", "platform", 0.18],
  ["shroud", "tip", 0.294],
])("the %s's seam", (name, body, radius) => {
  const { own, next } = buildStructure(wheelWith({ shroud })).ring.seams[name];

  test("stays shut when the ring moves as a rigid body", () => {
    const [shift, turn] = [
      [0.3, -0.2, 0.5],
      [0.7, 1.1, -0.4],
    ];
    const values = {};
    for (const [prefix, angle] of [
      ["", 0],
      ["next.", PITCH],
    ]) {
      const translation = moved(shift, cross(turn, turnedAboutZ([radius, 0, 0], angle)));
      const motions = [translation, turn].flatMap((vector) => turnedAboutZ(vector, -angle));
      [
        "radial",
        "tangential",
        "axial",
        "twistRotation",
        "tangentialRotation",
        "axialRotation",
      ].forEach((dof, index) => (values[`${prefix}${body}.${dof}`] = motions[index]));
    }
    const along = (direction) =>
      Object.entries(direction).reduce((sum, [dof, weight]) => sum + weight * values[dof], 0);
    own.flat().forEach((node, corner) => {
      const expected = moved(shift, cross(turn, node.position));
      for (const { position, motion } of [node, next.flat()[corner]]) {
        expect(Math.hypot(...moved(position, node.position, -1))).toBeLessThan(1e-12);
        expect(Math.hypot(...moved(motion.map(along), expected, -1))).toBeLessThan(1e-12);
      }
    });
  });
});

test("the shroud's face has its angle and its offset", () => {
  const [[back, front]] = buildStructure(wheelWith({ shroud })).ring.seams.shroud.own;
  const seam = PITCH / 2 - Math.PI / 90;
  const [x, y, z] = turnedAboutZ(moved(front.position, back.position, -1), -seam);
  expect(x).toBeCloseTo(0, 12);
  expect(y / z).toBeCloseTo(Math.tan((35 * Math.PI) / 180), 12);
});

describe("the skin", () => {
  const changes = { shroud, blades: 40 };
  const wheel = wheelWith(changes);
  const { positions, quads, sites, parts } = beamSkin(wheel);
  const at = (vertex) => [...positions.subarray(3 * vertex, 3 * vertex + 3)];

  test("faces outwards, around the blade's volume", () => {
    let volume = 0;
    for (let quad = 0; quad < quads.length; quad += 4) {
      if (parts[quads[quad]] !== "beam") continue;
      const [a, b, c, d] = [...quads.subarray(quad, quad + 4)].map(at);
      volume += dot(moved(moved(a, b), moved(c, d)), cross(moved(c, a, -1), moved(d, b, -1))) / 24;
    }
    const aerofoil = (0.11 * (0.04 * 0.006 + 4 * 0.037 * 0.0045 + 0.034 * 0.003)) / 6;
    expect(errorOf(volume, 0.02 * 0.008 * 0.032 + aerofoil)).toBeLessThan(2e-3);
  });

  test("moves with the named DOFs, and its parts stay together", () => {
    const sector = sectorWith(changes);
    const motion = deflection(sector, unitLoad(sector, "tip.axial"));
    const columns = sector.size + sector.frontier;
    const moves = (vertex, axis) =>
      sector.skinMotion
        .subarray((3 * vertex + axis) * columns, (3 * vertex + axis + 1) * columns)
        .reduce((sum, weight, column) => sum + weight * motion[column % sector.size], 0);
    const scale = valueOf(sector, "tip.axial", motion);
    for (const { dof, vertex, axis } of sites.filter(({ dof }) => !dof.endsWith("Rotation"))) {
      expect(moves(vertex, axis) / scale).toBeCloseTo(valueOf(sector, dof, motion) / scale, 6);
    }
    const [rim, neck] = ["disk", "beam"].map((name) =>
      parts.findIndex((part, vertex) => {
        const [x, y] = at(vertex);
        return part === name && Math.abs(x - 0.16) < 1e-6 && Math.abs(y) < 0.0041;
      }),
    );
    expect(errorOf(moves(neck, 2), moves(rim, 2))).toBeLessThan(0.05);
  });
});

test.each([
  [{ disk: { boreRadius: 0.2 } }, "disk.boreRadius", "below the outer radius, 160 mm"],
  [{ disk: { rimDepth: 0.11 } }, "disk.rimDepth", "below 110 mm"],
  [{ blades: 130 }, "platform.neckThickness", "130 blades have 7.73 mm"],
  [{ blades: 60, aerofoil: { staggerDeg: 80 } }, "aerofoil.rootThickness", "overlap"],
  [{ blades: 60, aerofoil: { twistDeg: 70 } }, "aerofoil.tipThickness", "overlap"],
  [{ shroud: { ...shroud, offsetDeg: 8 } }, "shroud.offsetDeg", "±7.5°"],
  [{ mistuning: { pattern: "list", values: [0, 0] } }, "mistuning.values", "2 values for 24"],
])("impossible geometry is refused at its field: %j", (changes, path, words) => {
  const { issues } = structureSchema.safeParse(changed(changes)).error;
  expect(issues.map((issue) => issue.path.join("."))).toEqual([path]);
  expect(issues[0].message).toContain(words);
});

test("the estimate is of the size of the first frequency", () => {
  const { frequency } = buildStructure(wheelWith({})).estimate;
  expect(errorOf(frequency, frequencies(sectorWith({}))[0])).toBeLessThan(0.2);
});

test("a rotation is in radians, on every blade", () => {
  const outputs = [
    { name: "twist", direction: { "tip.twistRotation": 1 } },
    { name: "third", direction: { "tip.twistRotation3": 1 } },
    { name: "tip", direction: { "tip.axial": 1 } },
  ];
  const units = unitsOf(parseStudy({ ...findExample("beam-wheel").study, outputs }));
  expect(["twist12", "third", "tip2"].map((name) => units.ofOutput(name, "peak"))).toEqual([
    "rad",
    "rad",
    "m",
  ]);
});

test("a study resonates at the sector's frequency for its engine order and speed", async () => {
  const { study } = findExample("beam-wheel");
  const { summary } = await solve({
    ...study,
    structure: { ...study.structure, gyroscopic: false },
    contacts: [],
    analysis: { kind: "linear-response", from: 420, to: 450 },
  });
  const [natural] = frequencies(sectorWith({}), { phase: 4 * PITCH, speed: 200 * Math.PI });
  expect(errorOf(2 * Math.PI * summary.peakFrequencyHz, natural)).toBeLessThan(1e-4);
});
