import * as z from "zod";
import { monteCarloSchema } from "./monte-carlo/schema.ts";
import { optimisationSchema } from "./optimisation/schema.ts";
import { patternSearchSchema } from "./pattern-search/schema.ts";
import { sweepSchema } from "./sweep/schema.ts";

export const parameterStudySchema = z.discriminatedUnion("kind", [
  sweepSchema,
  optimisationSchema,
  monteCarloSchema,
  patternSearchSchema,
]);

export type ParameterStudySpec = z.output<typeof parameterStudySchema>;
