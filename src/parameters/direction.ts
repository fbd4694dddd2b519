import * as z from "zod";
import { field } from "./field.ts";

/** Weights by DOF name: `{ a: 1, b: -1 }` is the motion of a relative to b. */
export type Direction = Record<string, number>;

/** A direction that may be empty, meaning no motion. */
export const weightsSchema = z.record(z.string(), z.number());

export const directionSchema = weightsSchema.refine(
  (direction) => Object.values(direction).some((weight) => weight !== 0),
  "points nowhere. Name at least one DOF with a weight other than 0.",
);

export function directionField(label: string, help: string): typeof directionSchema {
  return field(directionSchema, { label, help, shape: "direction" });
}

export function combineDirections(...terms: [weight: number, direction: Direction][]): Direction {
  const sum = new Map<string, number>();
  for (const [factor, direction] of terms) {
    for (const [dof, weight] of Object.entries(direction)) {
      sum.set(dof, (sum.get(dof) ?? 0) + factor * weight);
    }
  }
  return Object.fromEntries(sum);
}
