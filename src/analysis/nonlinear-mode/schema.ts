import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { checkRange, checkResolution, resolution, unit } from "../fields.ts";

export const nonlinearModeSchema = field(
  z
    .strictObject({
      kind: z.literal("nonlinear-mode"),
      mode: field(z.int().min(1).default(1), {
        label: "Mode",
        help: "The elastic mode to follow, counted from 1 with the contacts stuck.",
      }),
      from: field(z.number().positive(), {
        label: "From",
        unit: "m·√kg",
        help: "The first modal amplitude, √(Σ Qₖᴴ M Qₖ).",
        typical: 1e-7,
      }),
      to: field(z.number().positive(), {
        label: "To",
        unit: "m·√kg",
        help: "The last modal amplitude.",
        typical: 1e-3,
      }),
      unit,
      ...resolution,
    })
    .superRefine(checkRange)
    .superRefine(checkResolution),
  { label: "Nonlinear mode", help: "A mode's frequency and damping against its amplitude." },
);

export type NonlinearModeSpec = z.output<typeof nonlinearModeSchema>;
