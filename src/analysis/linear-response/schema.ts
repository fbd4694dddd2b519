import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { checkRange, frequencyRange, linearLimit } from "../fields.ts";

export const linearResponseSchema = field(
  z
    .strictObject({ kind: z.literal("linear-response"), ...frequencyRange, contacts: linearLimit })
    .superRefine(checkRange),
  { label: "Linear response", help: "The response to the loads with the contacts made linear." },
);

export type LinearResponseSpec = z.output<typeof linearResponseSchema>;
