/** Kept apart from the solvers, so that a page can edit studies without loading them. */
import * as z from "zod";
import { campbellSchema } from "./campbell/schema.ts";
import { viscousResponseSchema } from "./equivalent-viscous/schema.ts";
import { frequencyResponseSchema } from "./frequency-response/schema.ts";
import { linearModesSchema } from "./linear-modes/schema.ts";
import { linearResponseSchema } from "./linear-response/schema.ts";
import { nodalDiametersSchema } from "./nodal-diameters/schema.ts";
import { nonlinearModeSchema } from "./nonlinear-mode/schema.ts";
import { prescribedMotionSchema } from "./prescribed-motion/schema.ts";
import { speedResponseSchema } from "./speed-response/schema.ts";

export const analysisSchema = z.discriminatedUnion("kind", [
  frequencyResponseSchema,
  linearResponseSchema,
  speedResponseSchema,
  viscousResponseSchema,
  linearModesSchema,
  nodalDiametersSchema,
  campbellSchema,
  nonlinearModeSchema,
  prescribedMotionSchema,
]);

export type AnalysisSpec = z.output<typeof analysisSchema>;

/** The analyses that answer the study's loads along a range. */
export type ResponseSpec = Extract<AnalysisSpec, { kind: `${string}-response` }>;

export function isResponse(spec: AnalysisSpec): spec is ResponseSpec {
  return spec.kind.endsWith("-response");
}

/** Whether it lists the modes of a tuned wheel, wave by wave. */
export function listsWaves({ kind }: AnalysisSpec): boolean {
  return kind === "nodal-diameters" || kind === "campbell";
}

/** Whether its points are mass-normalised linear modes. */
export function listsModes(spec: AnalysisSpec): boolean {
  return spec.kind === "linear-modes" || listsWaves(spec);
}
