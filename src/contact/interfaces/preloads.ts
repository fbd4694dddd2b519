/** The normal loads of an interface's points before the structure moves. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { StudyError } from "../../parameters/study-error.ts";
import { BEARING_CURVES } from "../rough/bearing-curve.ts";
import { penetrationsUnder, type Site } from "../rough/static-balance.ts";
import { byGap, byInterference, FIT, momentFields, overlapOf, preloadForce } from "./fields.ts";

const byPreload = field(
  z.strictObject({ by: z.literal("preload"), preload: preloadForce, ...momentFields }),
  { label: "Given preload", help: "Shared by area, and tilted by the moments as on rigid faces." },
);

const pointLoad = field(z.number(), {
  label: "Preload",
  unit: "N",
  help: "Of one point; negative for a gap of −preload over its stiffness.",
  scatter: "preload",
});

const byList = field(
  z.strictObject({
    by: z.literal("list"),
    preloads: field(z.array(pointLoad).max(LIMITS.facePoints).default([]), {
      label: "Preloads",
      unit: "N",
      entry: "Point",
      help: "One for each point, row by row from the innermost.",
    }),
  }),
  { label: "List of preloads", help: "From a static solution that was found elsewhere." },
);

export const fitSchema = field(
  z
    .discriminatedUnion("by", [byPreload, byList, byInterference, byGap])
    .prefault({ by: "preload" }),
  FIT,
);

/**
 * @param sites Every node, with the share 0 if it has no partner; the others' add up to 1 at most.
 * @param kn The normal stiffness of the whole face.
 */
export function preloadsOf(
  fit: z.output<typeof fitSchema>,
  sites: readonly Site[],
  kn: number,
): readonly number[] {
  if (fit.by === "list") {
    if (fit.preloads.length === sites.length) return fit.preloads;
    throw StudyError.at(
      ["fit", "preloads"],
      `has ${fit.preloads.length} values for ${sites.length} points. Give one for each point.`,
    );
  }
  if (fit.by !== "preload") return sites.map(({ share }) => share * kn * overlapOf(fit));

  const paired = sites.filter(({ share }) => share > 0);
  const overlap = paired.reduce((sum, { share }) => sum + share, 0);
  const bearing = paired.map((site) => ({ ...site, share: site.share / overlap }));
  const loads = { ...fit, force: fit.preload };
  const pressures = penetrationsUnder(BEARING_CURVES.smooth, fit.preload, bearing, loads, ["fit"]);
  const loadOf = new Map(
    paired.map((site, i) => [site, fit.preload * bearing[i].share * pressures[i]]),
  );
  return sites.map((site) => loadOf.get(site) ?? 0);
}
