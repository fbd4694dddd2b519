import * as z from "zod";
import { monteCarloSchema } from "./monte-carlo/schema.ts";
import { optimisationSchema } from "./optimisation/schema.ts";
import { sweepSchema } from "./sweep/schema.ts";

export const parameterStudySchema = z.discriminatedUnion("kind", [
  sweepSchema,
  optimisationSchema,
  monteCarloSchema,
]);

export type ParameterStudySpec = z.output<typeof parameterStudySchema>;
