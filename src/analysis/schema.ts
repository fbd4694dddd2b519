/** Kept apart from the solvers, so that a page can edit studies without loading them. */
import * as z from "zod";
import { frequencyResponseSchema } from "./frequency-response/schema.ts";
import { linearModesSchema } from "./linear-modes/schema.ts";
import { linearResponseSchema } from "./linear-response/schema.ts";
import { nonlinearModeSchema } from "./nonlinear-mode/schema.ts";
import { prescribedMotionSchema } from "./prescribed-motion/schema.ts";
import { speedResponseSchema } from "./speed-response/schema.ts";

export const analysisSchema = z.discriminatedUnion("kind", [
  frequencyResponseSchema,
  linearResponseSchema,
  speedResponseSchema,
  linearModesSchema,
  nonlinearModeSchema,
  prescribedMotionSchema,
]);

export type AnalysisSpec = z.output<typeof analysisSchema>;

/** The analyses that answer the study's loads along a range. */
export type ResponseSpec = Extract<AnalysisSpec, { kind: `${string}-response` }>;

export function isResponse(spec: AnalysisSpec): spec is ResponseSpec {
  return spec.kind.endsWith("-response");
}
