import type { StructureSpec, WheelSpec } from "../structures.ts";
import { operatingFields } from "./fields.ts";

/** Equal for wheels that have the same sector, however they are run, mistuned or solved. */
export function sectorKey(wheel: WheelSpec): string {
  return JSON.stringify(Object.entries(wheel).filter(([key]) => !(key in operatingFields)));
}

/** The other sectors are built faster than they could be passed from one thread to another. */
const SLOW_KINDS: readonly string[] = ["solid-wheel"];

export function isSlowToReduce(structure: StructureSpec): structure is WheelSpec {
  return SLOW_KINDS.includes(structure.kind);
}
