import * as z from "zod";
import { field } from "../parameters/field.ts";

const amount = z.number().nonnegative();

/** All of these add to the structure's own dashpots. None acts across the contacts. */
export const dampingSchema = z.strictObject({
  modalRatio: field(amount.default(0), {
    label: "Modal damping ratio",
    help: "Share of critical damping in every mode of the structure without its contacts.",
    typical: 0.002,
    shownIn: "%",
    slider: "log",
    range: [1e-4, 0.1],
  }),
  modalRatios: field(z.array(amount).default([]), {
    label: "Ratios mode by mode",
    help: "Ratios for the lowest elastic modes, which replace the common one there.",
    shownIn: "%",
    entry: "Mode",
    advanced: true,
  }),
  lossFactor: field(amount.default(0), {
    label: "Loss factor",
    help: "Structural damping: the stiffness becomes K (1 + iη) at every harmonic but the mean.",
  }),
  massProportional: field(amount.default(0), {
    label: "Rayleigh α",
    unit: "1/s",
    help: "Adds αM to the damping matrix.",
  }),
  stiffnessProportional: field(amount.default(0), {
    label: "Rayleigh β",
    unit: "s",
    help: "Adds βK to the damping matrix.",
  }),
});

export type DampingSpec = z.output<typeof dampingSchema>;
