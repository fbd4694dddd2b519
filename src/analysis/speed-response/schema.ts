import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { checkRange, checkResolution, resolution, unit } from "../fields.ts";

const speed = (label: string, help: string, typical: number): z.ZodNumber =>
  field(z.number().positive(), { label, help, typical, unit: "rpm" });

export const speedResponseSchema = field(
  z
    .strictObject({
      kind: z.literal("speed-response"),
      from: speed("From", "The rotor speed at which the sweep starts; it may run downwards.", 2000),
      to: speed("To", "The rotor speed at which it ends.", 4000),
      unit,
      ...resolution,
    })
    .superRefine(checkRange)
    .superRefine(checkResolution),
  {
    label: "Speed sweep",
    help: "A wheel's response along its engine order, with centrifugal loads following the speed.",
    wheelOnly: true,
  },
);

export type SpeedResponseSpec = z.output<typeof speedResponseSchema>;
