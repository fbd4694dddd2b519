import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { checkRange, checkResolution, frequencyRange, resolution } from "../fields.ts";

export const frequencyResponseSchema = field(
  z
    .strictObject({ kind: z.literal("frequency-response"), ...frequencyRange, ...resolution })
    .superRefine(checkRange)
    .superRefine(checkResolution),
  { label: "Frequency response", help: "The periodic response to the loads, by harmonic balance." },
);

export type FrequencyResponseSpec = z.output<typeof frequencyResponseSchema>;
