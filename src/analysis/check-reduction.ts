import type { Model } from "../model/model.ts";
import { radiansPer } from "./fields.ts";

/** Warns if results up to `omega` reach past the modes that a wheel's reduction has kept. */
export function checkReduction({ wheel }: Model, omega: number): string[] {
  if (!wheel || omega <= wheel.highestFrequency) return [];
  const highest = Number((wheel.highestFrequency / radiansPer("Hz")).toPrecision(3));
  return [
    `The wheel's reduction leaves out modes above ${highest} Hz, so resonances there may be ` +
      "missing or misplaced. Keep more modes.",
  ];
}
