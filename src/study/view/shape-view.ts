import * as z from "zod";

export const shapeViewSchema = z.strictObject({
  paused: z.boolean().default(false),
});
