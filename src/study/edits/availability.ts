import { isWheel, type StructureSpec } from "../../model/structures.ts";
import type { Option } from "./blank.ts";

/** Why a law, or a kind of load or analysis, cannot be chosen on this structure; else undefined. */
export function whyUnavailable(structure: StructureSpec, option: Option): string | undefined {
  if (!isWheel(structure)) return option.wheelOnly ? "needs a wheel" : undefined;
  const keepsEveryMass = structure.kind === "lumped-wheel" && structure.reduction.method === "none";
  return option.tag === "base" && !keepsEveryMass ? "needs an unreduced lumped wheel" : undefined;
}
