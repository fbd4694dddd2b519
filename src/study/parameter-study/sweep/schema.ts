import * as z from "zod";
import { field } from "../../../parameters/field.ts";
import { parameterSchema } from "../parameter.ts";

export const sweepSchema = field(
  z.strictObject({
    kind: z.literal("sweep"),
    parameters: field(z.array(parameterSchema).min(1).max(2), {
      label: "Parameters",
      entry: "Parameter",
      help: "With two, every pair of their values is a case.",
    }),
    method: field(z.enum(["whole-curves", "resonance"]).default("whole-curves"), {
      label: "Method",
      help: "A frequency response with one resonance can follow just that along the first parameter.",
    }),
  }),
  { label: "Sweep", help: "The analysis at each value of one or two parameters." },
);

export type SweepSpec = z.output<typeof sweepSchema>;
