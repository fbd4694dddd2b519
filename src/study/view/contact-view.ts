import * as z from "zod";

export const contactViewSchema = z.strictObject({
  /** Counts the model's contacts from 0, with those of a ring repeated; null is the busiest one. */
  index: z.int().nonnegative().nullable().default(null),
  /** One of a joint's cells; null is the whole joint. */
  cell: z.int().nonnegative().nullable().default(null),
  /** Which of its local coordinates. */
  axis: z.int().nonnegative().default(0),
  /** null is the map of a contact that has one, and otherwise the loop. */
  chart: z
    .enum(["map", "loop", "faces", "pairs", "orbit", "timeline", "harmonics", "stiffness"])
    .nullable()
    .default(null),
  /** What the map's colours show. */
  mapped: z.enum(["pressure", "slip", "dissipation", "state"]).default("dissipation"),
  /** The DOF whose harmonics are shown; null shows those of the contact's force. */
  dof: z.string().nullable().default(null),
});

export type ContactView = z.output<typeof contactViewSchema>;
