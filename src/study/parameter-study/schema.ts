import * as z from "zod";
import { optimisationSchema } from "./optimisation/schema.ts";
import { sweepSchema } from "./sweep/schema.ts";

export const parameterStudySchema = z.discriminatedUnion("kind", [sweepSchema, optimisationSchema]);

export type ParameterStudySpec = z.output<typeof parameterStudySchema>;
