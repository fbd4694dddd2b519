/** Parameters that several analyses share. */
import * as z from "zod";
import { field } from "../parameters/field.ts";
import { LIMITS } from "../parameters/limits.ts";

export const unit = field(z.enum(["Hz", "rad/s"]).default("Hz"), {
  label: "Frequency unit",
  help: "The unit of the frequencies in the study and in its result.",
});

export type FrequencyUnit = z.output<typeof unit>;

export function radiansPer(frequencyUnit: FrequencyUnit): number {
  return frequencyUnit === "Hz" ? 2 * Math.PI : 1;
}

/** A sweep's ends in rad/s, the lower first. `radians` is the ω of one of its units. */
export function endsOf(
  { from, to }: { from: number; to: number },
  radians: number,
): [low: number, high: number] {
  return [Math.min(from, to) * radians, Math.max(from, to) * radians];
}

export const frequencyRange = {
  from: field(z.number().nonnegative(), {
    label: "From",
    unit: "frequency",
    help: "Where the sweep starts; it may run downwards.",
    typical: 100,
  }),
  to: field(z.number().nonnegative(), {
    label: "To",
    unit: "frequency",
    help: "Where the sweep ends.",
    typical: 1000,
  }),
  unit,
};

export const resolution = {
  harmonics: field(z.int().min(1).max(LIMITS.harmonics).default(5), {
    label: "Harmonics",
    help: "The highest harmonic kept. Friction needs 3 to 7, a hard stop 15 or more.",
    advanced: true,
  }),
  samples: field(z.int().min(3).max(LIMITS.samples).default(256), {
    label: "Samples",
    help: "Instants per period at which the contact forces are evaluated.",
    advanced: true,
  }),
};

export const linearLimit = field(z.enum(["stuck", "free"]).default("stuck"), {
  label: "Friction",
  help: "Whether the friction contacts are stuck or slide freely. Closed contacts stay closed.",
});

export function checkRange(range: { from: number; to: number }, context: z.RefinementCtx): void {
  if (Math.abs(range.to - range.from) > 1e-9 * Math.abs(range.from)) return;
  const message = 'equals "from", which leaves nothing to sweep. Make them differ.';
  context.addIssue({ code: "custom", path: ["to"], message });
}

export function checkResolution(
  { harmonics, samples }: { harmonics: number; samples: number },
  context: z.RefinementCtx,
): void {
  if (samples > 2 * harmonics) return;
  const advised = 2 ** Math.ceil(Math.log2(16 * harmonics));
  const message =
    `is ${samples}, too few for ${harmonics} harmonics. ` +
    `Use at least ${2 * harmonics + 1}, and better ${advised}.`;
  context.addIssue({ code: "custom", path: ["samples"], message });
}
