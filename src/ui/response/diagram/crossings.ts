import type { CurveHeader } from "../../../analysis/result.ts";

export function isCrossings({ quantities }: CurveHeader): boolean {
  return quantities.includes("engineOrder");
}
