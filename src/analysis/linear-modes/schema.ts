import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { linearLimit, unit } from "../fields.ts";

export const linearModesSchema = field(
  z.strictObject({
    kind: z.literal("linear-modes"),
    count: field(z.int().min(1).max(LIMITS.dofs).default(10), {
      label: "Modes",
      help: "How many of the lowest elastic modes to report.",
    }),
    contacts: linearLimit,
    unit,
  }),
  { label: "Linear modes", help: "Natural frequencies and shapes with the contacts made linear." },
);

export type LinearModesSpec = z.output<typeof linearModesSchema>;
