import { describe, expect, test } from "vitest";
import { contactSchema } from "../../../src/contact/contacts.ts";
import { findExample } from "../../../src/examples/examples.ts";
import { optionsOf } from "../../../src/study/edits/blank.ts";
import { changeEveryContact, changeValue } from "../../../src/study/edits/change-value.ts";
import { mainDirection, splitContact } from "../../../src/study/edits/contacts.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { parsePath } from "../../../src/study/set-value.ts";
import { entrySummary } from "../../../src/ui/editor/summaries.ts";
import { expectRelative, solve } from "../../support/studies.ts";

const example = (name) => parseStudy(findExample(name).study);
const change = (study, path, value, history) => changeValue(study, parsePath(path), value, history);
const set = (study, path, value) => parseStudy(change(study, path, value).study);
const withLaw = (study, law) => set(study, "contacts.0.law", law);

const wheel = example("tuned-wheel");
const SEAM_LAWS = optionsOf(contactSchema)
  .filter(({ wheelOnly }) => wheelOnly)
  .map(({ tag }) => tag);

describe.each(SEAM_LAWS)("%s", (law) => {
  const seated = withLaw(wheel, law);

  test("takes the slip force over from a slider, and hands it back", () => {
    expectRelative(withLaw(seated, "jenkins").contacts[0].slipForce, 15, 1e-3);
  });

  test("becomes every other law on a seam, a prescribed motion, and matrices", () => {
    const changed = [
      ...SEAM_LAWS.map((other) => withLaw(seated, other)),
      set(seated, "analysis.kind", "prescribed-motion"),
      set(set(seated, "structure.blades", 3), "structure.kind", "matrices"),
    ];
    for (const { contacts } of changed) expect(contacts[0].name).toMatch(/^Damper/);
  });

  test("is blamed at its field on a structure without seams, and loses nothing", () => {
    const beam = example("blade-damper");
    const draft = change(beam, "contacts.0.law", law).study;
    expect(() => parseStudy(draft)).toThrow(/^contacts\[0\]\.law needs a wheel/);
    expect(change(draft, "contacts.0.law", "jenkins", [beam]).study).toEqual(beam);
  });

  test("is split into copies that each keep to a blade", () => {
    const split = parseStudy(splitContact(set(seated, "structure.blades", 3), 0));
    expect(split.contacts.map(({ blade }) => blade)).toEqual([1, 2, 3]);
    expect(entrySummary(split, ["contacts", 1])).toBe(entrySummary(seated, ["contacts", 0]));
  });
});

test("a damper with a mass starts a resting wheel, and says so", () => {
  const { study, note } = change(wheel, "contacts.0.law", "platform-wedge");
  expect(note).toContain("12000 rpm");
  expect(study.contacts[0].radius).toBe(0.3);
  expectRelative(study.contacts[0].mass * 0.3 * (400 * Math.PI) ** 2, 50, 1e-3);
});

test("a contact that leaves its seam stays between the same parts", () => {
  expect(mainDirection(example("shroud-wedge-ring"), 0)).toEqual({
    "tip.tangential": 1,
    "next.tip.tangential": -1,
  });
  const split = splitContact(withLaw(wheel, "rigid-wedge"), 0);
  expect(mainDirection(split, 23)).toEqual({ platform24: 1, platform1: -1 });
  const { contacts } = changeEveryContact(split, ["contacts", 0, "blade"], 5).study;
  expect(contacts.slice(0, 2).map(({ blade }) => blade)).toEqual([5, 2]);
});

test("splitting a wedge with inertia changes no response", async () => {
  const analysis = { ...wheel.analysis, from: 995, to: 1000, harmonics: 2, samples: 48 };
  const small = { ...set(withLaw(wheel, "rigid-wedge"), "structure.blades", 3), analysis };
  const [whole, split] = [await solve(small), await solve(splitContact(small, 0))];
  expectRelative(split.summary.peakAmplitude, whole.summary.peakAmplitude, 1e-7);
  expect(Object.keys(split.summary)).toEqual(Object.keys(whole.summary));
});
