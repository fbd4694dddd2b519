/**
 * Sextro's (2007, §5.2) joint: a rectangle of rough cells, whose friction limits are those of the
 * static load. With one harmonic, harmonic balance makes it his complex 6 × 6 stiffness.
 */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import * as fields from "../fields.ts";
import { checkCount, count, momentFields } from "../interfaces/fields.ts";
import { centreOf, equalCells, faceOfSize, placeLabel } from "../interfaces/patches.ts";
import type { Cell, ContactAssembly } from "../law.ts";
import type { ContactSetting } from "../setting.ts";
import { BEARING_CURVES } from "./bearing-curve.ts";
import { preload, surfaceFields } from "./fields.ts";
import { jointCoordinates, jointLaw, weightsAt, type PlacedCell } from "./joint-law.ts";
import { placeOf, placeSchema } from "./joint-place.ts";
import { closedStiffnessOf, stiffnessOfFace } from "./layer.ts";
import { loadAt, roughLaw } from "./rough-cell.ts";
import { touchingSlices } from "./slices.ts";
import { penetrationsUnder } from "./static-balance.ts";

const schema = field(
  z.strictObject({
    law: z.literal("rough-joint"),
    ...fields.commonFields,
    preload,
    ...momentFields,
    ...surfaceFields,
    columns: count("Cells along y", "Along the face's width.", 6),
    rows: count("Cells along z", "Along the face's height.", 2),
    stiffness: stiffnessOfFace,
    place: placeSchema,
  }),
  {
    label: "Rough joint",
    help: "Sextro's 6 × 6 joint: a rectangle of rough cells between two rigid faces.",
  },
);

export const roughJoint = defineKind(schema, (joint, setting: ContactSetting): ContactAssembly => {
  const { rows, columns, mu, roughness, momentY, momentZ } = joint;
  checkCount(rows * columns, ["columns"]);
  const { directions, width, height } = placeOf(joint.place, setting);
  const { kn, kt, figures } = closedStiffnessOf(joint.stiffness, width * height);
  const curve = BEARING_CURVES[joint.bearingCurve];
  const face = faceOfSize(width, height);
  const patches = equalCells(face, rows, columns);
  const share = 1 / patches.length;
  const sites = patches.map((patch) => ({ ...centreOf(patch), share }));
  const loads = { force: joint.preload, momentY, momentZ };
  const cells = penetrationsUnder(curve, kn * roughness, sites, loads).map(
    (rest, index): PlacedCell => ({
      curve,
      roughness,
      kn: share * kn,
      kt: share * kt,
      mu,
      rest,
      slices: touchingSlices(curve, rest, joint.slices),
      steady: true,
      weights: weightsAt(sites[index].y, sites[index].z),
    }),
  );

  const described = (cell: PlacedCell, index: number): Cell => ({
    label: placeLabel(Math.floor(index / columns), index % columns),
    law: roughLaw(cell, 2),
    weights: cell.weights,
    footprint: {
      patch: patches[index],
      face,
      preload: loadAt(cell, cell.rest),
      kt: cell.kt * curve.area(cell.rest),
    },
  });
  const point = {
    coordinates: jointCoordinates(directions, cells),
    law: jointLaw(cells),
    cells: () => cells.map(described),
  };
  const bearingArea = cells.reduce((sum, { rest }) => sum + share * curve.area(rest), 0);
  return { points: [point], figures: { ...figures, bearingArea } };
});
