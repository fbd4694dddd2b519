import * as z from "zod";
import { directionField } from "../parameters/direction.ts";
import { field, nameSchema } from "../parameters/field.ts";

export const outputSchema = z.strictObject({
  name: field(nameSchema, { label: "Name", help: "Its key in the result.", typical: "output" }),
  direction: directionField("Direction", "The motion that is reported."),
  frame: field(z.enum(["relative", "absolute"]).default("relative"), {
    label: "Frame",
    help: "Under base motion: relative to the base, or with the base's own vibration added.",
    advanced: true,
  }),
});

export type OutputSpec = z.output<typeof outputSchema>;
