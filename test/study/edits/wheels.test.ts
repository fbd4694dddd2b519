import { describe, expect, test } from "vitest";
import { analysisSchema } from "../../../src/analysis/schema.ts";
import { findExample } from "../../../src/examples/examples.ts";
import { loadSchema } from "../../../src/model/loads.ts";
import { whyUnavailable } from "../../../src/study/edits/availability.ts";
import { optionOf } from "../../../src/study/edits/blank.ts";
import { changeValue } from "../../../src/study/edits/change-value.ts";
import { splitContact } from "../../../src/study/edits/contacts.ts";
import { addEntry } from "../../../src/study/edits/lists.ts";
import { nextSeed } from "../../../src/study/edits/mistuning.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { runStudy } from "../../../src/study/run-study.ts";
import { parsePath } from "../../../src/study/set-value.ts";
import { describeMethod } from "../../../src/ui/editor/wheel/describe-method.ts";

const example = (name) => parseStudy(findExample(name).study);
const change = (study, path, value) => changeValue(study, parsePath(path), value);
/** Throws if a change leaves the study invalid. */
const set = (study, changes) =>
  Object.entries(changes).reduce(
    (before, [path, value]) => parseStudy(change(before, path, value).study),
    study,
  );
const peakOf = async (study) => (await runStudy(study)).summary.peakAmplitude;

const mistuned = example("mistuned-wheel");
const tuned = example("tuned-wheel");
const small = set(tuned, { "structure.blades": 4, "analysis.harmonics": 1 });
const beam = set(tuned, { "structure.kind": "beam-wheel" });
const scattered = set(small, {
  "structure.speedRpm": 9000,
  "structure.stiffening": 2,
  "structure.preloadScatter": { pattern: "list", values: [0.5, -0.6, 0, 0.2] },
  "structure.contactStiffnessScatter": { pattern: "alternating", strength: 0.3 },
});

describe("another kind of wheel", () => {
  test("keeps the operating point, the patterns and the contacts, there and back", () => {
    const lumped = set(mistuned, {
      "structure.speedRpm": 3000,
      "structure.preloadScatter.pattern": "random",
    });
    const { blades, engineOrder, speedRpm, mistuning, preloadScatter } = lumped.structure;
    const solid = set(lumped, { "structure.kind": "solid-wheel" });
    expect(solid.structure).toMatchObject({
      blades,
      engineOrder,
      speedRpm,
      mistuning,
      preloadScatter,
    });
    expect(solid.structure.reduction.method).toBe("nominal-modes");
    expect(solid.contacts[0].tangent).toEqual({
      "platform.tangential": 1,
      "next.platform.tangential": -1,
    });
    const back = set(solid, { "structure.kind": "lumped-wheel" });
    expect({ ...back, analysis: lumped.analysis }).toEqual(lumped);
  });

  test("keeps a meshed wheel's dimensions, material and shroud", () => {
    const { structure } = set(beam, {
      "structure.aerofoil.length": 0.09,
      "structure.material.density": 4430,
      "structure.shroud.type": "rigid",
      "structure.kind": "solid-wheel",
    });
    expect(structure).toMatchObject({
      aerofoil: { length: 0.09 },
      material: { density: 4430 },
      shroud: { type: "solid" },
    });
  });

  test.each(["beam-wheel", "solid-wheel"])("as a %s has room for 100 blades", (kind) => {
    const { structure } = set(tuned, { "structure.blades": 100, "structure.kind": kind });
    expect(structure).toMatchObject({ kind, blades: 100 });
  });

  test("gains the blades that a mesh needs, and says so", () => {
    const { study, note } = change(scattered, "structure.kind", "solid-wheel");
    expect(note).toContain("needs at least 8 blades");
    expect(parseStudy(study).structure.preloadScatter.values).toHaveLength(8);
  });

  test("names what it has no place for, and still has an output", () => {
    const onDisk = set(tuned, {
      "contacts.0.tangent": { disk: 1 },
      "outputs.0.direction": { disk3: 1 },
    });
    const { study, note } = change(onDisk, "structure.kind", "beam-wheel");
    expect(note).toContain('no place for contact "Damper", output "tip".');
    expect(parseStudy(study)).toMatchObject({
      contacts: [],
      outputs: [{ direction: { "tip.tangential": 1 } }],
    });
  });
});

describe("a wheel as masses", () => {
  test("keeps its scatter and its stiffness at speed", async () => {
    expect(change(scattered, "structure.kind", "masses").note).toContain("centrifugal part");
    const wheel = set(scattered, { damping: { massProportional: 25 } });
    const { study, note } = change(wheel, "structure.kind", "masses");
    expect(note).toBe("The stiffness stays as it is at 9000 rpm.");
    expect((await peakOf(study)) / (await peakOf(wheel))).toBeCloseTo(1, 6);
  });

  test("says what only a wheel can have", () => {
    const wheel = set(small, {
      "structure.reduction.method": "nominal-modes",
      "analysis.kind": "speed-response",
    });
    const { study, note } = change(wheel, "structure.kind", "masses");
    expect(note).toMatch(/analysis is now .* no longer reduced/);
    expect(parseStudy(study).analysis).toMatchObject(small.analysis);
  });
});

test("splitting a contact keeps each blade's scatter", () => {
  const forces = splitContact(scattered, 0).contacts.map(({ slipForce }) => slipForce);
  expect(forces).toEqual([22.5, 6, 15, 18]);
});

describe("patterns", () => {
  test("random ones never come to share a seed", () => {
    const { structure } = set(mistuned, {
      "structure.preloadScatter.pattern": "random",
      "structure.contactStiffnessScatter.pattern": "random",
    });
    const { mistuning, preloadScatter, contactStiffnessScatter } = structure;
    expect([mistuning.seed, preloadScatter.seed, contactStiffnessScatter.seed]).toEqual([1, 2, 3]);
    expect(nextSeed(structure, "mistuning")).toBe(4);
  });

  test("a list of scatter follows the blade count", () => {
    const { structure } = set(scattered, { "structure.blades": 5 });
    expect(structure.preloadScatter.values).toEqual([0.5, -0.6, 0, 0.2, 0]);
  });
});

test("another reduction keeps the settings that it shares", () => {
  const { structure } = set(beam, {
    "structure.reduction.staticCorrection": false,
    "structure.reduction.method": "craig-bampton",
  });
  expect(structure.reduction).toMatchObject({ bladeModes: 5, staticCorrection: false });
});

describe("sizes on a meshed wheel", () => {
  test("a sweep of the speed covers the frequencies that were swept", () => {
    const { analysis } = set(tuned, { "analysis.kind": "speed-response" });
    expect(analysis).toMatchObject({ from: (60 * 900) / 5, to: (60 * 1120) / 5 });
  });

  test("a diagram runs from rest to past the first crossing", () => {
    const { analysis } = set(tuned, { "analysis.kind": "speed-response" });
    const diagram = set({ ...tuned, analysis }, { "analysis.kind": "campbell" }).analysis;
    expect([diagram.from, diagram.to > analysis.from]).toEqual([0, true]);
  });

  test.each(["frequency-response", "speed-response"])(
    "a new %s holds a resonance, which a new contact damps",
    async (kind) => {
      const bare = set(
        { ...beam, contacts: [] },
        { "analysis.kind": "linear-modes", "damping.modalRatio": 0.002 },
      );
      const swept = set(bare, { "analysis.kind": kind, "analysis.harmonics": 1 });
      const { summary, curves } = await runStudy(swept);
      const ends = [curves[0].points.at(0).frequency, curves[0].points.at(-1).frequency];
      expect(summary.peakFrequencyHz).toBeGreaterThan(1.05 * ends[0]);
      expect(summary.peakFrequencyHz).toBeLessThan(0.95 * ends[1]);
      expect(await peakOf(addEntry(swept, ["contacts"]))).toBeLessThan(0.7 * summary.peakAmplitude);
    },
  );
});

test("kinds that a structure cannot have say why", () => {
  const sweep = optionOf(analysisSchema, "speed-response");
  const base = optionOf(loadSchema, "base");
  const reasons = ({ structure }) => [sweep, base].map((kind) => whyUnavailable(structure, kind));
  expect(reasons(example("duffing"))).toEqual(["needs a wheel", undefined]);
  expect(reasons(tuned)).toEqual([undefined, undefined]);
  expect(reasons(beam)).toEqual([undefined, "needs an unreduced lumped wheel"]);
});

test.each([
  [{}, "One sector, 5 nodal diameters, backward wave"],
  [{ "structure.engineOrder": 23 }, "One sector, 1 nodal diameter, forward wave"],
  [{ "structure.mistuning.pattern": "random" }, "Whole wheel, nominal modes: the blades differ."],
  [{ "structure.preloadScatter.pattern": "random" }, "the contacts have scatter"],
  [{ "structure.cyclicSymmetry": false }, "cyclic symmetry is off"],
  [{ "loads.0.direction": { "tip.axial3": 1 } }, "a load is on a numbered blade"],
  [{ "contacts.0.tangent": { "tip.axial3": 1 } }, "a contact is on a numbered blade"],
  [{ "analysis.kind": "linear-modes" }, "Whole wheel"],
])("the method after %j is stated", (changes, statement) => {
  expect(describeMethod(set(beam, changes))).toContain(statement);
});
