import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { examples, findExample } from "../../../src/examples/examples.ts";
import { parseQuantity } from "../../../src/formats/quantity.ts";
import { fieldAt, walkFields } from "../../../src/parameters/walk.ts";
import { changeValue } from "../../../src/study/edits/change-value.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { studySchema } from "../../../src/study/schema.ts";
import { parsePath, setValue } from "../../../src/study/set-value.ts";
import { describeIssue } from "../../../src/ui/editor/form/describe-issue.ts";
import { showNumber, showQuantity, unitsAt } from "../../../src/ui/editor/form/field-units.ts";
import { readNumberFor } from "../../../src/ui/editor/form/read-typed.ts";
import { shareUnchanged } from "../../../src/ui/editor/form/share-unchanged.ts";
import {
  positionOf,
  reaches,
  scaleAround,
  stepsOf,
  valueOf,
} from "../../../src/ui/editor/form/slider-scale.ts";

const example = (name) => parseStudy(findExample(name).study);
const shownAt = (study, path) => unitsAt(study, parsePath(path)).shown;

describe("units", () => {
  test("every number of every example reads back as it is shown", () => {
    for (const study of examples.map(({ name }) => example(name))) {
      for (const { path, value } of walkFields(studySchema, study)) {
        if (typeof value !== "number") continue;
        const units = unitsAt(study, path);
        expect(parseQuantity(showNumber(value, units), units)).toBe(value);
        expect(parseQuantity(showQuantity(value, units), units)).toBe(value);
      }
    }
  });

  test("any number reads back to the digits shown", () => {
    const units = { stored: "m", shown: "mm" };
    const anyValue = fc.double({ min: 1e-30, max: 1e30, noNaN: true });
    fc.assert(
      fc.property(anyValue, (value) => {
        expect(parseQuantity(showNumber(-value, units), units) / value).toBeCloseTo(-1, 5);
      }),
      { seed: 1 },
    );
    expect(showNumber(2147483647, { stored: "", shown: "" })).toBe("2147483647");
  });

  test("follow the study", () => {
    const beam = example("blade-damper");
    expect(shownAt(setValue(beam, ["contacts", 0, "tangent"], { r3: 1 }), "contacts.0.kt")).toBe(
      "N·m/rad",
    );
    expect(shownAt(example("rattle"), "loads.0.amplitude")).toBe("m/s²");
    expect(shownAt(example("cubic-absorber"), "analysis.to")).toBe("rad/s");
    const matrices = changeValue(beam, ["structure", "kind"], "matrices").study;
    const other = setValue(matrices, ["structure", "units"], "other");
    const paths = ["contacts.0.kt", "structure.mass", "loads.0.phaseDeg", "analysis.to"];
    expect(paths.map((path) => shownAt(other, path))).toEqual(["", "", "°", "Hz"]);
  });

  test.each([
    ["structure.mistuning.strength", "150", "Make it less than 100%."],
    ["structure.blades", "2,5", "Make it a whole number."],
    ["contacts.0.kt", "-1", "Make it more than 0 N/m."],
  ])("a limit of %s is given in the unit shown", (text, typed, message) => {
    const [study, path] = [example("mistuned-wheel"), parsePath(text)];
    const { schema } = fieldAt(studySchema, study, path);
    expect(() => readNumberFor(schema, typed, unitsAt(study, path))).toThrow(message);
  });
});

test.each([
  [15, { slider: "log" }, [0.1, 1000]],
  [-15, { slider: "log" }, [-1000, -0.1]],
  [0, { slider: "log", typical: 30 }, [0.1, 1000]],
  [0.3, { slider: "linear", range: [0, 1] }, [0, 1]],
  [1.5, { slider: "linear", range: [0, 1] }, [-5, 5]],
  [-1e-5, { slider: "linear" }, [-2e-5, 2e-5]],
])("a slider around %d rises step by step and stays within its ends", (value, info, ends) => {
  const scale = scaleAround(value, info, true);
  expect([scale.min, scale.max]).toEqual(ends);
  expect(positionOf(scale, value)).toBeGreaterThanOrEqual(0);
  for (let position = 0; position <= stepsOf(scale); position++) {
    const moved = valueOf(scale, position);
    expect([positionOf(scale, moved), reaches(scale, moved)]).toEqual([position, true]);
    expect(moved).toBeGreaterThan(valueOf(scale, position - 1));
  }
});

test("an issue names its field in the form's words", () => {
  const issue = { path: ["contacts", 0, "left", "x"], message: "is wrong." };
  expect(describeIssue(example("wedge-damper"), issue, 1)).toBe(
    "Wedge › Left platform › Across is wrong.",
  );
});

test("unchanged parts of a draft keep their identity", () => {
  const before = example("cubic-absorber");
  const after = structuredClone(setValue(before, ["contacts", 1, "k3"], 2));
  const shared = shareUnchanged(before, after);
  expect(shared).toEqual(after);
  expect(shared.structure).toBe(before.structure);
  expect(shared.contacts[0]).toBe(before.contacts[0]);
  expect(shareUnchanged({ a: 1, b: 2 }, { a: 1 })).toEqual({ a: 1 });
});
