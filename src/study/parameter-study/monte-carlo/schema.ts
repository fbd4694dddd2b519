import * as z from "zod";
import { field } from "../../../parameters/field.ts";
import { LIMITS } from "../../../parameters/limits.ts";

const MOST_STRENGTHS = 50;

const strengths = (
  label: string,
  what: string,
  typical: number,
): z.ZodDefault<z.ZodArray<z.ZodNumber>> =>
  field(z.array(z.number().nonnegative().lt(1)).min(1).max(MOST_STRENGTHS).default([typical]), {
    label,
    help: `The strength of the scatter of ${what}: 0.02 is 2%. List several to compare them.`,
  });

export const seed = field(z.int().min(0).max(0x7fffffff).default(1), {
  label: "Seed",
  help: "The same seed always gives the same wheels.",
});

export const monteCarloSchema = field(
  z.strictObject({
    kind: z.literal("monte-carlo"),
    samples: field(z.int().min(2).max(LIMITS.cases).default(200), {
      label: "Wheels",
      help: "How many are drawn at each strength. Raising it keeps the earlier ones.",
    }),
    seed,
    distribution: field(z.enum(["uniform", "normal"]).default("uniform"), {
      label: "Distribution",
      help: "Uniform within ± the strength, or normal with the strength as standard deviation.",
    }),
    mistuning: strengths("Mistuning", "the blades' stiffnesses", 0.02),
    preloadScatter: strengths("Preload scatter", "the contacts' preloads", 0),
    contactStiffnessScatter: strengths("Contact stiffness scatter", "the contacts' stiffnesses", 0),
    keepsPatterns: field(z.boolean().default(false), {
      label: "On top of the wheel's patterns",
      help: "Adds the scatter to the wheel's own patterns, as with intentional mistuning.",
    }),
    estimate: field(z.boolean().default(true), {
      label: "Sensitivity estimate",
      help: "Adds Sextro's first-order estimate, from the tuned wheel alone.",
    }),
  }),
  {
    label: "Monte Carlo",
    help: "The statistics of the amplification over randomly mistuned wheels.",
    wheelOnly: true,
  },
);

export type MonteCarloSpec = z.output<typeof monteCarloSchema>;
