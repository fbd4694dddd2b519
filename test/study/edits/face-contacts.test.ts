import { expect, test } from "vitest";
import { findExample } from "../../../src/examples/examples.ts";
import { changeValue } from "../../../src/study/edits/change-value.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { parsePath } from "../../../src/study/set-value.ts";

const example = (name) => parseStudy(findExample(name).study);
/** Throws if the change leaves the study invalid. */
const set = (study, path, value) =>
  parseStudy(changeValue(study, parsePath(`contacts.0.${path}`), value).study);

test("preload, stiffness and seam survive a change between the laws of a face", () => {
  const joint = set(example("shroud-interface"), "law", "rough-joint");
  expect(joint.contacts[0]).toMatchObject({
    preload: 100,
    stiffness: { kn: 1e7, kt: 1e7 },
    place: { on: "seam", seam: "shroud" },
  });
  expect(set(joint, "law", "shroud").contacts[0]).toMatchObject({ fit: { preload: 100 }, kt: 1e7 });
});

test.each([
  ["shroud-interface", "fit.by", "interference"],
  ["shroud-interface", "points.at", "mesh"],
  ["shroud-interface", "pairing.method", "macroslip-array"],
  ["shroud-gap", "fit.by", "preload"],
  ["rough-joint", "stiffness.from", "layer"],
])("in %s, %s can become %s", (name, path, value) => {
  const [group, key] = path.split(".");
  expect(set(example(name), path, value).contacts[0][group][key]).toBe(value);
});
