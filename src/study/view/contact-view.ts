import * as z from "zod";

export const contactViewSchema = z.strictObject({
  /** Counts the model's contacts from 0, with those of a ring repeated; null is the busiest one. */
  index: z.int().nonnegative().nullable().default(null),
});
