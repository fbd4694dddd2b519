import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { linearLimit, unit } from "../fields.ts";
import { families } from "../wheel-modes/fields.ts";

export const nodalDiametersSchema = field(
  z.strictObject({ kind: z.literal("nodal-diameters"), families, contacts: linearLimit, unit }),
  {
    label: "Nodal diameters",
    help: "The tuned wheel's frequencies against nodal diameter, at its rotor speed.",
    wheelOnly: true,
  },
);

export type NodalDiametersSpec = z.output<typeof nodalDiametersSchema>;
