/** Mistuning patterns. Each gives δ_j, by which blade j's stiffness is multiplied as 1 + δ_j. */
import * as z from "zod";
import { toRadians } from "../numerics/angles.ts";
import { seededRandom } from "../numerics/random.ts";
import { field } from "../parameters/field.ts";
import { defineFamily, defineKind } from "../parameters/kinds.ts";

type Pattern = (blades: number) => number[];

const eachBlade =
  (deviation: (blade: number, blades: number) => number): Pattern =>
  (blades) =>
    Array.from({ length: blades }, (_, blade) => deviation(blade, blades));

const strength = field(z.number().nonnegative().lt(1), {
  label: "Strength",
  help: "The largest relative change of a blade's stiffness; its frequency changes half as much.",
  typical: 0.02,
  shownIn: "%",
  slider: "linear",
  range: [0, 0.1],
});

const none = defineKind(
  field(z.strictObject({ pattern: z.literal("none") }), {
    label: "Tuned",
    help: "All blades are alike.",
  }),
  () => eachBlade(() => 0),
);

const random = defineKind(
  field(
    z.strictObject({
      pattern: z.literal("random"),
      strength,
      seed: field(z.int().min(0).max(0x7fffffff).default(1), {
        label: "Seed",
        help: "The same seed always gives the same wheel.",
      }),
    }),
    { label: "Random", help: "Each blade is drawn uniformly within ± the strength." },
  ),
  ({ strength, seed }): Pattern =>
    (blades) => {
      const draw = seededRandom(seed);
      return Array.from({ length: blades }, () => strength * (2 * draw() - 1));
    },
);

const alternating = defineKind(
  field(z.strictObject({ pattern: z.literal("alternating"), strength }), {
    label: "Alternating",
    help: "Stiff and soft blades take turns, starting with a stiff one.",
  }),
  ({ strength }) => eachBlade((blade) => (blade % 2 === 0 ? strength : -strength)),
);

const sinusoidal = defineKind(
  field(
    z.strictObject({
      pattern: z.literal("sinusoidal"),
      strength,
      waves: field(z.int().min(1).default(1), {
        label: "Waves",
        help: "Whole waves around the wheel.",
      }),
      phaseDeg: field(z.number().default(0), {
        label: "Phase",
        unit: "°",
        help: "At 0 the first blade is the stiffest.",
      }),
    }),
    { label: "Sinusoidal", help: "The stiffness follows a cosine around the wheel." },
  ),
  ({ strength, waves, phaseDeg }) =>
    eachBlade(
      (blade, blades) => strength * Math.cos(toRadians((360 * waves * blade) / blades + phaseDeg)),
    ),
);

const list = defineKind(
  field(
    z.strictObject({
      pattern: z.literal("list"),
      values: field(z.array(z.number().gt(-1)), {
        label: "Values",
        help: "The relative change of each blade's stiffness: 0.02 is 2% stiffer.",
      }),
    }),
    { label: "Blade by blade", help: "A value of its own for each blade." },
  ),
  ({ values }) => eachBlade((blade) => values[blade]),
);

export const { schema: mistuningSchema, build: buildMistuning } = defineFamily("pattern", [
  none,
  random,
  alternating,
  sinusoidal,
  list,
]);

export type MistuningSpec = z.output<typeof mistuningSchema>;
