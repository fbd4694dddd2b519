import * as z from "zod";

export const contactViewSchema = z.strictObject({
  /** Counts the model's contacts from 0, with those of a ring repeated; null is the busiest one. */
  index: z.int().nonnegative().nullable().default(null),
  /** Which of its local coordinates. */
  axis: z.int().nonnegative().default(0),
  chart: z.enum(["loop", "orbit", "timeline", "harmonics"]).default("loop"),
  /** The DOF whose harmonics are shown; null shows those of the contact's force. */
  dof: z.string().nullable().default(null),
});

export type ContactView = z.output<typeof contactViewSchema>;
