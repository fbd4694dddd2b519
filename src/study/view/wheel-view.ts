import * as z from "zod";
import { nameSchema } from "../../parameters/field.ts";

export const wheelViewSchema = z.strictObject({
  open: z.boolean().default(true),
  /** null is the MAC where the result has one, and otherwise the blades. */
  chart: z.enum(["blades", "waves", "mac"]).nullable().default(null),
  /** The repeated output that the blades' bars show; null is the first. */
  output: nameSchema.nullable().default(null),
  /** The bars that are read out, counted from 0 and from the left; null is the highest. */
  blade: z.int().nonnegative().nullable().default(null),
  wave: z.int().nonnegative().nullable().default(null),
});

export type WheelView = z.output<typeof wheelViewSchema>;
