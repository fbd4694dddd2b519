/** Sextro's (2007) rough contact at one point. `rough-cell.ts` has its equations. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { normalCoordinate, slidingCoordinate } from "../coordinates.ts";
import * as fields from "../fields.ts";
import type { ContactAssembly } from "../law.ts";
import { BEARING_CURVES, penetrationUnder } from "./bearing-curve.ts";
import { preload, surfaceFields } from "./fields.ts";
import { closedStiffnessOf, stiffnessOfPoint } from "./layer.ts";
import { roughLaw } from "./rough-cell.ts";
import { laterSlices, touchingSlices } from "./slices.ts";

const schema = field(
  z.strictObject({
    law: z.literal("rough"),
    ...fields.commonFields,
    tangent: fields.tangent,
    tangent2: fields.tangent2,
    normal: fields.normal,
    preload,
    ...surfaceFields,
    stiffness: stiffnessOfPoint,
  }),
  {
    label: "Rough contact",
    help: "Sextro's rough surface, which stiffens as it is pressed, with friction and microslip.",
  },
);

export const rough = defineKind(schema, (parameters): ContactAssembly => {
  const { tangent, tangent2, normal, mu, roughness, stiffness, slices: count } = parameters;
  const { kn, kt, figures } = closedStiffnessOf(
    stiffness,
    "area" in stiffness ? stiffness.area : 0,
  );
  const curve = BEARING_CURVES[parameters.bearingCurve];
  const rest = penetrationUnder(curve, parameters.preload / (kn * roughness));
  const slices = touchingSlices(curve, rest, count);
  if (count > 1) slices.push(...laterSlices(curve, rest, count));

  const bearingArea = curve.area(rest);
  const sliding = [slidingCoordinate("tangent", tangent, kt * bearingArea)];
  if (tangent2) sliding.push({ ...sliding[0], name: "tangent 2", direction: tangent2 });
  const cell = { curve, roughness, kn, kt, mu, rest, slices, steady: false };
  const point = {
    coordinates: [...sliding, normalCoordinate(normal, kn * bearingArea)],
    law: roughLaw(cell, sliding.length),
  };
  return { points: [point], figures: { ...figures, penetration: rest * roughness, bearingArea } };
});
