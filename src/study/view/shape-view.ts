import * as z from "zod";

export const shapeViewSchema = z.strictObject({
  paused: z.boolean().default(false),
  /** The share of the cycle at which a paused animation stands. */
  phase: z.number().min(0).max(1).default(0),
});
