import { expect, test } from "vitest";
import { parsePath, setValue } from "../../src/study/set-value.ts";

const makeStudy = () => ({ contacts: [{ kt: 1 }, { kt: 2 }], loads: [], analysis: { to: 3 } });
const set = (path, value, study = makeStudy()) => setValue(study, parsePath(path), value);

test.each([
  ["contacts[0].kt", ["contacts", 0, "kt"]],
  ["contacts.10.kt", ["contacts", 10, "kt"]],
  ["contacts[*].kt", ["contacts", "*", "kt"]],
  ["contacts.*.kt", ["contacts", "*", "kt"]],
  ["mass[1][0]", ["mass", 1, 0]],
  ['tangent["next.platform"]', ["tangent", "next.platform"]],
  ['tangent["7"]', ["tangent", "7"]],
])("reads the path %s", (text, path) => {
  expect(parsePath(text)).toEqual(path);
});

test.each(["", "a.", ".a", "a..b", "a[", "a[-1]", "a[b]", "a[0]b"])(
  "refuses the path %j",
  (text) => {
    expect(() => parsePath(text)).toThrow("is not a path");
  },
);

test("leaves the original as it was, and shares what did not change", () => {
  const study = makeStudy();
  const edited = set("contacts[1].kt", 5, study);
  expect(edited.contacts).toEqual([{ kt: 1 }, { kt: 5 }]);
  expect(study).toEqual(makeStudy());
  expect(edited.contacts[0]).toBe(study.contacts[0]);
  expect(edited.analysis).toBe(study.analysis);
});

test("sets every entry of a list, or of a matrix's row", () => {
  expect(set("contacts.*.kt", 5).contacts).toEqual([{ kt: 5 }, { kt: 5 }]);
  expect(set("mass[1][*]", 0, { mass: [[1], [2, 3]] })).toEqual({ mass: [[1], [0, 0]] });
});

test("creates a missing group", () => {
  expect(set("damping.lossFactor", 0.1).damping).toEqual({ lossFactor: 0.1 });
});

test("removes a field or an entry", () => {
  expect(set("analysis.to", undefined).analysis).toStrictEqual({});
  expect(set("contacts[0]", undefined).contacts).toEqual([{ kt: 2 }]);
  expect(() => set("analysis.too", undefined)).toThrow("analysis.too is not in the study");
});

test.each([
  ["contacts[2].kt", "contacts[2] is not in the list. Pick [0] to [1]"],
  ["contacts.kt", "contacts.kt is not in the list"],
  ["contacts.length", "contacts.length is not in the list"],
  ["loads[*].amplitude", "loads has no entries"],
  ["outputs[0].name", "outputs has no entries"],
  ["contacts[*].kt.x", 'contacts[0].kt has no field "x"'],
  ["__proto__.polluted", "reserved word"],
])("refuses to set %s", (path, message) => {
  expect(() => set(path, 1)).toThrow(message);
});

test("never follows an inherited field", () => {
  expect(set("constructor.prototype.polluted", 1).constructor).toEqual({
    prototype: { polluted: 1 },
  });
  expect({}.polluted).toBeUndefined();
});
