import { describe, expect, it } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { parseStudy, pointInspector } from "../../../src/index.ts";
import { buildStructure } from "../../../src/model/structures.ts";
import { waveOf } from "../../../src/model/wheel/aliasing.ts";
import { cross, dot, moved, unit } from "../../../src/numerics/space.ts";
import { sidesOf } from "../../../src/ui/shape/contact-sides.ts";
import { cycleOfStates, stateAt } from "../../../src/ui/shape/contact-states.ts";
import { drawStructure } from "../../../src/ui/shape/drawing/draw-structure.ts";
import { subjectAtRest, subjectOf } from "../../../src/ui/shape/subject.ts";
import { describeWave } from "../../../src/ui/shape/wave-words.ts";
import { arrowsOf } from "../../../src/ui/shape/wheel-arrows.ts";
import { CONTACT_SAMPLES } from "../../support/contact-samples.ts";
import { solve } from "../../support/studies.ts";

const beam = findExample("beam-wheel").study;
const solid = {
  ...beam.structure,
  kind: "solid-wheel",
  platform: { neckLength: 0.02, neckThickness: 0.008, thickness: 0.004, width: 0.048 },
};
const studyOf = (structure, contacts = beam.contacts) =>
  parseStudy({ ...beam, structure, contacts });

describe.each([
  ["beam", beam.structure],
  ["solid", solid],
])("a %s wheel", (_, spec) => {
  const { structure } = studyOf(spec);

  it("has a place of its own to pick each DOF, with blade 1 on top and the rest clockwise", () => {
    const { dofs, anchors } = drawStructure(structure);
    expect(dofs).toEqual(buildStructure(structure).dofs);
    const places = anchors.map(({ position, handle }) => moved(position, handle).join());
    expect(new Set(places).size).toBe(dofs.length);
    const tip = (blade) => anchors[dofs.indexOf(`tip.axial${blade}`)].position;
    expect(tip(1)[1]).toBeCloseTo(1, 1);
    expect(tip(7)[0]).toBeCloseTo(1, 1);
  });

  it("shades each triangle with normals that are near its own", () => {
    const { positions, normals, triangles } = drawStructure(structure).surface;
    const at = (list, vertex) => [...list.subarray(3 * vertex, 3 * vertex + 3)];
    let least = 1;
    for (let first = 0; first < triangles.length; first += 3) {
      const corners = [...triangles.subarray(first, first + 3)];
      const [a, b, c] = corners.map((vertex) => at(positions, vertex));
      const own = unit(cross(moved(b, a, -1), moved(c, a, -1)));
      least = Math.min(least, ...corners.map((vertex) => dot(own, unit(at(normals, vertex)))));
    }
    expect(least).toBeGreaterThan(0.7);
  });

  it("keeps its drawing when only its running changes", () => {
    const first = drawStructure(structure);
    expect(drawStructure(studyOf({ ...spec, speedRpm: 1, engineOrder: 2 }).structure)).toBe(first);
  });

  it("marks a wedge of four stations once on each seam", () => {
    const wedge = { ...CONTACT_SAMPLES["platform-wedge"], stations: 4 };
    const { markers, drawing } = subjectAtRest(structure, studyOf(spec, [wedge]).contacts);
    expect(markers).toHaveLength(24);
    const named = markers[23].sides.map((side) => drawing.dofs[drawing.anchors.indexOf(side)]);
    expect(named.sort()).toEqual(["platform.radial1", "platform.radial24"]);
  });
});

it("a numbered contact on a meshed wheel stands between its own blades", () => {
  const structure = buildStructure(studyOf(beam.structure).structure);
  const sides = sidesOf(structure, [{ "tip.axial3": 2, "tip.tangential3": -2, "tip.axial9": -1 }]);
  expect(sides).toEqual({ "tip.twistRotation3": 1, "tip.twistRotation9": -1 });
});

it("one sector's markers take the states that the whole wheel's contacts have", async () => {
  const example = findExample("tuned-wheel").study;
  const [sector, whole] = await Promise.all(
    [true, false].map(async (cyclicSymmetry) => {
      const study = parseStudy({
        ...example,
        structure: { ...example.structure, blades: 6, engineOrder: -1, cyclicSymmetry },
        contacts: [{ ...example.contacts[0], slipForce: 3 }],
        analysis: { ...example.analysis, from: 980, to: 981, harmonics: 1, samples: 48 },
      });
      const [point] = (await solve(study)).points;
      return subjectOf({ study, point, details: pointInspector(study)(point) });
    }),
  );
  const cycles = ({ groups }) =>
    groups.map((group) => Array.from({ length: 48 }, (_, sample) => stateAt(group, sample / 48)));
  expect([sector.contacts.length, whole.contacts.length]).toEqual([1, 6]);
  expect(new Set(cycles(whole)[0])).toEqual(new Set(["stick", "slip"]));
  expect(cycles(sector)).toEqual(cycles(whole));
});

it("an interface is in microslip while some of its points stick and some slip", () => {
  const point = (...state) => ({ coordinates: [{ state }] });
  const edge = point("stick", "slip", "slip", "open");
  const middle = Array(9).fill(point("stick", "stick", "slip", "stick"));
  expect(cycleOfStates([edge, ...middle])).toEqual(["stick", "microslip", "slip", "stick"]);
});

it.each([
  [5, "5 nodal diameters, travelling backward: against the rotation, to higher", [-1, 1]],
  [23, "1 nodal diameter, travelling forward: with the rotation, to lower", [-1, -1]],
  [12, "12 nodal diameters, standing", [-1]],
  [24, "all blades move in phase", [-1]],
])("engine order %d on 24 blades is told in words and arrows", (order, words, senses) => {
  const wave = waveOf(order, 24);
  expect(describeWave(wave)).toContain(words);
  // Blade 2 is to the right of blade 1.
  const arrows = arrowsOf({ ring: {}, wave });
  expect(arrows.map(({ path }) => Math.sign(path.at(-1)[0] - path[0][0]))).toEqual(senses);
});
