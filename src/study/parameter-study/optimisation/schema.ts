import * as z from "zod";
import { field } from "../../../parameters/field.ts";
import { parameterSchema, targetFields } from "../parameter.ts";

export const MOST_VARIABLES = 4;
export const MOST_CONDITIONS = 3;

const variableSchema = z
  .strictObject({
    ...targetFields,
    min: field(z.number(), { label: "From", help: "The lowest value allowed." }),
    max: field(z.number(), { label: "To", help: "The highest value allowed." }),
    scale: field(z.enum(["linear", "log"]).default("linear"), {
      label: "Scale",
      help: "Whether the range is searched in equal steps or in equal ratios.",
    }),
  })
  .refine(({ min, max }) => max > min, { path: ["max"], error: 'must be above "min". Raise it.' })
  .refine(({ min, scale }) => scale === "linear" || min > 0, {
    path: ["min"],
    error: "must be above 0 on a log scale. Raise it, or choose the linear scale.",
  });

export type Variable = z.output<typeof variableSchema>;

export const optimisationSchema = field(
  z.strictObject({
    kind: z.literal("optimisation"),
    parameters: field(z.array(variableSchema).min(1).max(MOST_VARIABLES), {
      label: "Parameters",
      entry: "Parameter",
      help: "What may be chosen, and within which bounds.",
    }),
    conditions: field(z.array(parameterSchema).max(MOST_CONDITIONS).default([]), {
      label: "Conditions",
      entry: "Condition",
      help: "What cannot be chosen, such as the engine order. A design is judged by its worst case.",
    }),
    objective: field(z.string().min(1).max(200).default("peakAmplitude"), {
      label: "Objective",
      help: "A key of the analysis's summary.",
    }),
    goal: field(z.enum(["minimise", "maximise"]).default("minimise"), {
      label: "Goal",
      help: "Whether the objective should be low or high.",
    }),
    band: field(z.number().positive().max(1).default(0.1), {
      label: "Band",
      help: "Reports the range of each parameter that stays within this share of the best.",
      shownIn: "%",
    }),
  }),
  { label: "Optimiser", help: "The best values of up to four parameters within their bounds." },
);

export type OptimisationSpec = z.output<typeof optimisationSchema>;
