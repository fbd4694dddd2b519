import * as z from "zod";
import { toRadians } from "../numerics/angles.ts";
import { directionField, directionSchema, type Direction } from "../parameters/direction.ts";
import { field } from "../parameters/field.ts";
import { defineFamily, defineKind } from "../parameters/kinds.ts";
import { LIMITS } from "../parameters/limits.ts";

/** The signal amplitude × ω^frequencyPower × cos(harmonic × ωt + phase). */
export interface Signal {
  harmonic: number;
  amplitude: number;
  frequencyPower: number;
  phase: number;
}

export interface Excitation {
  /** Absent for base motion that translates the whole structure. */
  direction?: Direction;
  /** The force; for base motion, the inertia force on a unit mass. */
  signal: Signal;
  movesBase: boolean;
}

const timing = {
  phaseDeg: field(z.number().default(0), {
    label: "Phase",
    unit: "°",
    help: "The load is amplitude × cos(harmonic × ωt + phase).",
  }),
  harmonic: field(z.int().min(0).max(LIMITS.harmonics).default(1), {
    label: "Harmonic",
    help: "The multiple of the frequency at which it acts; 0 for a static load.",
  }),
};

const force = defineKind(
  field(
    z.strictObject({
      kind: z.literal("force").optional().default("force"),
      direction: directionField("Direction", "Where it acts."),
      amplitude: field(z.number(), {
        label: "Amplitude",
        unit: "N",
        help: "Zero to peak.",
        typical: 1,
        slider: "log",
      }),
      ...timing,
    }),
    { label: "Force", help: "A harmonic or static force." },
  ),
  ({ direction, amplitude, phaseDeg, harmonic }): Excitation => ({
    direction,
    signal: { harmonic, amplitude, frequencyPower: 0, phase: toRadians(phaseDeg) },
    movesBase: false,
  }),
);

const DERIVATIVES_TO_ACCELERATION = { displacement: 2, velocity: 1, acceleration: 0 };

/** In coordinates relative to the base, its motion y acts as the force −M r ÿ. */
const base = defineKind(
  field(
    z
      .strictObject({
        kind: z.literal("base"),
        direction: field(directionSchema.optional(), {
          label: "Direction",
          help: "How far each DOF is carried when the base moves by one; by default all the way.",
          shape: "direction",
        }),
        quantity: field(z.enum(["displacement", "velocity", "acceleration"]), {
          label: "Held constant",
          help: "The measure of the base's motion that the amplitude gives at every frequency.",
          typical: "acceleration",
        }),
        amplitude: field(z.number(), {
          label: "Amplitude",
          help: "Zero to peak, in m, m/s or m/s² according to the quantity.",
          unitBy: {
            key: "quantity",
            units: { displacement: "m", velocity: "m/s", acceleration: "m/s²" },
          },
          typical: 1,
          slider: "log",
        }),
        ...timing,
      })
      .refine(({ harmonic, quantity }) => harmonic > 0 || quantity === "acceleration", {
        path: ["harmonic"],
        error: "is 0, but only an acceleration of the base can be static. Use 1 or more.",
      }),
    { label: "Base motion", help: "The ground shakes, with everything that is tied to it." },
  ),
  ({ direction, quantity, amplitude, phaseDeg, harmonic }): Excitation => {
    const order = DERIVATIVES_TO_ACCELERATION[quantity];
    return {
      direction,
      signal: {
        harmonic,
        amplitude: -amplitude * harmonic ** order,
        frequencyPower: order,
        phase: toRadians(phaseDeg + 90 * order),
      },
      movesBase: true,
    };
  },
);

export const { schema: loadSchema, build: buildExcitation } = defineFamily("kind", [force, base]);

export type LoadSpec = z.output<typeof loadSchema>;
