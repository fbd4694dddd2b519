import * as z from "zod";

export const responseViewSchema = z.strictObject({
  measure: z.enum(["first", "rms", "peak"]).default("first"),
  scale: z.enum(["linear", "log"]).default("linear"),
});
