import * as z from "zod";
import { sweepSchema } from "./sweep/schema.ts";

export const parameterStudySchema = z.discriminatedUnion("kind", [sweepSchema]);

export type ParameterStudySpec = z.output<typeof parameterStudySchema>;
