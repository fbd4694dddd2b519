import { describe, expect, test } from "vitest";
import { blade } from "../../../src/examples/dampers.ts";
import { examples } from "../../../src/examples/examples.ts";
import { dampedWheel, wheel } from "../../../src/examples/wheels.ts";
import { changeValue } from "../../../src/study/edits/change-value.ts";
import { splitContact } from "../../../src/study/edits/contacts.ts";
import { followFields } from "../../../src/study/edits/follow-fields.ts";
import { duplicateEntry, removeEntry } from "../../../src/study/edits/lists.ts";
import * as vary from "../../../src/study/edits/vary.ts";
import { casesKey } from "../../../src/study/parameter-study/cases-key.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { parsePath } from "../../../src/study/set-value.ts";
import { numberFields } from "../../../src/ui/parameter-study/form/field-names.ts";

const three = parseStudy({
  ...blade,
  contacts: ["A", "B", "C"].map((name) => ({ ...blade.contacts[0], name })),
});
const fieldsOf = ({ study }) =>
  parseStudy(study).parameterStudy?.parameters.map(({ fields }) => fields);
const set = (study, path, value) => followFields(study, changeValue(study, parsePath(path), value));
const splice = (study, edit, list, index, heirs) =>
  followFields(study, { study: edit(study, list, index) }, { list, index, heirs });

describe("starting from a field", () => {
  test("gives a valid sweep and a valid optimiser for every number of each kind of model", () => {
    const seen = new Set();
    for (const example of examples) {
      const study = parseStudy({ ...example.study, parameterStudy: undefined });
      for (const field of numberFields(study)) {
        const [part, index] = parsePath(field);
        const owner = study[part][index]?.law ?? study[part].kind;
        const kind = `${owner} ${field.replace(/\d+/g, "")}`;
        if (seen.has(kind)) continue;
        seen.add(kind);
        expect(() => parseStudy(vary.startSweep(study, field)), kind).not.toThrow();
        expect(() => parseStudy(vary.startOptimisation(study, field)), kind).not.toThrow();
      }
    }
    expect(seen.size).toBeGreaterThan(100);
  });

  test("spans a decade each way for a preload, and whole steps for a count", () => {
    const values = (field) => vary.startSweep(three, field).parameterStudy.parameters[0].values;
    expect(values("contacts[0].slipForce")).toEqual({
      spacing: "log",
      from: 3,
      to: 300,
      count: 11,
    });
    expect(values("analysis.harmonics")).toEqual({ spacing: "linear", from: 3, to: 11, count: 9 });
  });

  test("design curves drive every damper, at three levels of excitation", () => {
    const study = parseStudy(vary.startDesignCurves(three, vary.preloadField(three), true));
    expect(study.parameterStudy).toMatchObject({
      method: "resonance",
      parameters: [
        { fields: ["contacts[*].slipForce"] },
        { fields: ["loads[0].amplitude"], values: { list: [0.5, 1, 2] } },
      ],
    });
  });

  test("loads of different sizes have no one level", () => {
    const loads = [three.loads[0], { ...three.loads[0], amplitude: 2 }];
    expect(vary.excitationField({ ...three, loads })).toBeUndefined();
  });

  test("a second parameter of the same name is told apart", () => {
    const first = vary.startOptimisation(three, "contacts[0].slipForce");
    const both = parseStudy(vary.addParameter(first, "contacts[1].slipForce", "parameters"));
    expect(both.parameterStudy.parameters.map(({ name }) => name)).toEqual([
      "Slip force",
      "Slip force 2",
    ]);
  });
});

describe("a parameter's paths", () => {
  const onB = vary.startSweep(three, "contacts[1].slipForce");

  test.each([
    ["an earlier contact is removed", removeEntry, 0, 0, 0],
    ["a later one is removed", removeEntry, 2, 0, 1],
    ["an earlier one is duplicated", duplicateEntry, 0, 1, 2],
    ["its own is duplicated", duplicateEntry, 1, 1, 1],
  ])("stay on their contact when %s", (_, edit, index, heirs, now) => {
    const edited = splice(onB, edit, ["contacts"], index, heirs);
    expect(fieldsOf(edited)).toEqual([[`contacts[${now}].slipForce`]]);
    expect(edited.study.contacts[now].name).toBe("B");
    expect(edited.note).toBeUndefined();
  });

  test("do not pass to the next contact when their own is removed", () => {
    const edited = splice(
      vary.addParameter(onB, "contacts[2].kt", "parameters"),
      removeEntry,
      ["contacts"],
      1,
      0,
    );
    expect(fieldsOf(edited)).toEqual([["contacts[1].kt"]]);
    expect(edited.note).toMatch(/“Slip force” has lost its field/);
  });

  test("reach every part of a contact that is split", () => {
    const swept = vary.startSweep(
      parseStudy({ ...dampedWheel, structure: wheel }),
      "contacts[0].slipForce",
    );
    const split = (study, _, index) => splitContact(study, index);
    const edited = splice(swept, split, ["contacts"], 0, wheel.blades);
    expect(fieldsOf(edited)).toEqual([["contacts[*].slipForce"]]);
    expect(edited.note).toBeUndefined();
    const scattered = set(swept, "structure.preloadScatter.pattern", "random").study;
    expect(splice(scattered, split, ["contacts"], 0, wheel.blades).note).toMatch(
      /without their scatter/,
    );
  });

  test("follow the springs that a removed mass leaves", () => {
    const masses = ["a", "b"].map((name) => ({ name, mass: 1 }));
    const springs = masses.map(({ name }) => ({ from: name, to: "ground", stiffness: 1 }));
    const chain = parseStudy({
      version: 1,
      structure: { kind: "masses", masses, springs },
      analysis: { kind: "linear-modes" },
    });
    const swept = vary.startSweep(chain, "structure.springs[1].stiffness");
    const edited = splice(swept, removeEntry, ["structure", "masses"], 0, 0);
    expect(fieldsOf(edited)).toEqual([["structure.springs[0].stiffness"]]);
  });

  test.each([
    ["contacts[1].slipForce", "contacts[1].law", "coulomb"],
    ["loads[0].amplitude", "loads[0].kind", "base"],
    ["contacts[0].kt", "structure.kind", "lumped-wheel"],
  ])("on %s end with a note when %s becomes %s", (field, path, value) => {
    const edited = set(
      vary.startSweep(parseStudy(field.includes("[1]") ? three : blade), field),
      path,
      value,
    );
    expect(fieldsOf(edited)).toBeUndefined();
    expect(edited.note).toMatch(/lost its field.*parameter study went with it/);
  });

  test("keep a field that the new law has too, and tell of a star that reaches fewer", () => {
    const stiffness = set(vary.startSweep(three, "contacts[1].kt"), "contacts[1].law", "coulomb");
    expect(fieldsOf(stiffness)).toEqual([["contacts[1].kt"]]);
    const every = set(
      vary.startSweep(three, "contacts[*].slipForce"),
      "contacts[1].law",
      "coulomb",
    );
    expect(every.note).toMatch(/now sets 2 of its 3 fields/);
  });

  test("a Monte Carlo study ends with a note when the analysis has no peak", () => {
    const study = vary.withParameterStudy(
      parseStudy({ ...dampedWheel, structure: wheel }),
      "monte-carlo",
    );
    expect(set(study, "analysis.kind", "linear-response").study.parameterStudy).toBeDefined();
    const edited = set(study, "analysis.kind", "linear-modes");
    expect(parseStudy(edited.study).parameterStudy).toBeUndefined();
    expect(edited.note).toMatch(/does not suit/);
  });
});

test("cases go out of date with any edit but that of the title or of a varied field", () => {
  const study = vary.startSweep(three, "contacts[1].slipForce");
  const isKept = (path, value) => casesKey(set(study, path, value).study) === casesKey(study);
  expect([isKept("title", "New"), isKept("contacts[1].slipForce", 7)]).toEqual([true, true]);
  expect(isKept("contacts[0].slipForce", 7)).toBe(false);
  expect(isKept("parameterStudy.parameters[0].values.count", 7)).toBe(false);
});
