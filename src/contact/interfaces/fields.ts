/** Parameters that the contacts on a face share. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { StudyError, type FieldPath } from "../../parameters/study-error.ts";

const MOST_IN_LINE = 100;

export const count = (
  label: string,
  help: string,
  value: number,
  least = 1,
): z.ZodDefault<z.ZodInt> =>
  field(z.int().min(least).max(MOST_IN_LINE).default(value), { label, help });

export function checkCount(points: number, path: FieldPath): void {
  if (points <= LIMITS.facePoints) return;
  throw StudyError.at(
    path,
    `gives ${points} points on the face, past the limit of ${LIMITS.facePoints}. Use fewer.`,
  );
}

const moment = (label: string, help: string): z.ZodDefault<z.ZodNumber> =>
  field(z.number().default(0), { label, help, unit: "N·m", scatter: "preload" });

export const momentFields = {
  momentY: moment("Moment about y", "At rest. It presses the edge at +z, the outer one on a seam."),
  momentZ: moment("Moment about z", "At rest. It presses the edge at −y; y runs along a seam."),
};

export const preloadForce = field(z.number().positive().default(30), {
  label: "Preload",
  unit: "N",
  help: "Normal load at rest, on the whole face.",
  slider: "log",
  scatter: "preload",
});

export const byInterference = field(
  z.strictObject({
    by: z.literal("interference"),
    interference: field(z.number().nonnegative().default(2e-5), {
      label: "Interference",
      unit: "m",
      shownIn: "µm",
      help: "By how much the faces would overlap, along their normal, if the blades did not yield.",
      slider: "log",
      scatter: "preload",
    }),
  }),
  {
    label: "Interference",
    help: "The blades deflect until they fit, and that static solution settles the preload.",
  },
);

export const byGap = field(
  z.strictObject({
    by: z.literal("gap"),
    gap: field(z.number().nonnegative().default(1e-5), {
      label: "Gap",
      unit: "m",
      shownIn: "µm",
      help: "Between the faces, along their normal, before the blades move.",
      slider: "linear",
      scatter: "preload",
    }),
  }),
  { label: "Gap", help: "The faces touch once vibration or untwist has closed the gap." },
);

export const FIT = { label: "Fit", help: "What presses the faces together." };

/** By how much the faces overlap before the structure moves. */
export function overlapOf(fit: z.output<typeof byInterference | typeof byGap>): number {
  return fit.by === "gap" ? -fit.gap : fit.interference;
}
