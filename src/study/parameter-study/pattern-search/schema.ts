import * as z from "zod";
import { field } from "../../../parameters/field.ts";
import { LIMITS } from "../../../parameters/limits.ts";
import { seed } from "../monte-carlo/schema.ts";

const strength = (label: string, help: string, typical: number): z.ZodDefault<z.ZodNumber> =>
  field(z.number().positive().lt(0.5).default(typical), { label, help, shownIn: "%" });

const goalSchema = z.discriminatedUnion("find", [
  field(
    z.strictObject({
      find: z.literal("worst"),
      strength: strength("Strength", "Each blade's stiffness stays within ± this share.", 0.02),
    }),
    { label: "Worst pattern", help: "The highest amplification within a tolerance." },
  ),
  field(
    z.strictObject({
      find: z.literal("intentional"),
      strength: strength("Strength", "One type is this much stiffer, and the other softer.", 0.05),
      scatter: strength("Scatter", "The uniform random mistuning that comes on top.", 0.01),
      samples: field(z.int().min(1).max(1000).default(20), {
        label: "Wheels",
        help: "How many random wheels judge a pattern. All patterns get the same ones.",
      }),
      percentile: field(z.number().min(0).max(100).optional(), {
        label: "Percentile",
        help: "Judges by this percentile of their amplifications, instead of by the mean.",
        typical: 95,
      }),
    }),
    {
      label: "Best intentional pattern",
      help: "Two types of blade in equal numbers, placed to resist scatter.",
    },
  ),
  field(z.strictObject({ find: z.literal("order") }), {
    label: "Best order",
    help: "The blades of the wheel's own pattern, in the order that amplifies least.",
  }),
]);

export const patternSearchSchema = field(
  z.strictObject({
    kind: z.literal("pattern-search"),
    goal: field(goalSchema.prefault({ find: "worst" }), {
      label: "Goal",
      help: "What to look for.",
    }),
    restarts: field(z.int().min(1).max(1000).default(4), {
      label: "Restarts",
      help: "Searches from different patterns. They run side by side.",
    }),
    trials: field(z.int().min(2).max(LIMITS.cases).default(200), {
      label: "Trials",
      help: "The most patterns that each search tries.",
    }),
    seed,
  }),
  {
    label: "Pattern search",
    help: "The worst mistuning, the best intentional one, or the best order of given blades.",
    wheelOnly: true,
  },
);

export type PatternSearchSpec = z.output<typeof patternSearchSchema>;
export type Goal = PatternSearchSpec["goal"];

/** An intentional pattern is solved once as it is, and then under each random mistuning. */
export function casesPerTrial(goal: Goal): number {
  return goal.find === "intentional" ? 1 + goal.samples : 1;
}
