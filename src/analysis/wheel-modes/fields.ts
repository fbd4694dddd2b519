import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { LIMITS } from "../../parameters/limits.ts";

export const families = field(z.int().min(1).max(LIMITS.modesPerDiameter).default(3), {
  label: "Families",
  help: "How many of the lowest modes of each nodal diameter to report.",
});
