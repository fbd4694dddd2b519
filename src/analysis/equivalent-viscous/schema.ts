import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { checkRange, frequencyRange } from "../fields.ts";

export const viscousResponseSchema = field(
  z
    .strictObject({
      kind: z.literal("viscous-response"),
      ...frequencyRange,
      coefficients: field(z.enum(["independent-axes", "elliptic"]).default("independent-axes"), {
        label: "Slip in a plane",
        help: "Kellner's dashpot for each axis of the slip ellipse, or the exact elliptic pair.",
      }),
    })
    .superRefine(checkRange),
  {
    label: "Equivalent viscous",
    help: "Kellner's estimate: each friction contact is a dashpot that dissipates as much.",
  },
);

export type ViscousResponseSpec = z.output<typeof viscousResponseSchema>;

export type Coefficients = ViscousResponseSpec["coefficients"];
