import { expect, test } from "vitest";
import { timelineRows } from "../../src/ui/contacts/cycles.ts";
import { neighbourOf, spotsOf } from "../../src/ui/contacts/face-spots.ts";
import { groupsOf, partsOf } from "../../src/ui/contacts/faces.ts";

const coordinates = [{ role: "tangent", state: ["slip"] }];
const point = (blade, label, column, meanLoad, slip) => ({
  name: `Shroud, blade ${blade + 1}, ${label}`,
  source: 1,
  blade,
  label,
  coordinates,
  dissipatedEnergy: meanLoad * slip || 1e-20,
  onFace: { patch: { y: [2 * column, 2 * column + 2], z: [0, 1] }, meanLoad, slip },
});
const contacts = [
  { name: "Damper", source: 0, coordinates },
  ...[0, 1].flatMap((blade) => [
    point(blade, "first, element 1", 0, 1, 8),
    point(blade, "first, element 2", 0, 3, 4),
    point(blade, "second", 1, 5, 0),
  ]),
];

test("the points of a face are one entry of the chooser, and rows only while it is chosen", () => {
  expect(groupsOf(contacts)).toEqual([
    { name: "Damper", first: 0 },
    { name: "Shroud, blade 1", first: 1 },
    { name: "Shroud, blade 2", first: 4 },
  ]);
  expect(timelineRows(contacts, 5).map(({ contact }) => contact)).toEqual([0, 4, 5, 6]);
});

test("the elements of one node add up to one spot", () => {
  const spots = spotsOf(partsOf(contacts, 5));
  expect(spots).toMatchObject([
    { label: "first", pressure: 2, slip: 5, dissipation: 10, parts: [{ index: 5 }, { index: 4 }] },
    { label: "second", pressure: 2.5, slip: 0, dissipation: 0 },
  ]);
  expect(neighbourOf(spots, spots[0], "y", 1)).toBe(spots[1]);
  expect(neighbourOf(spots, spots[0], "y", -1)).toBe(spots[0]);
});
