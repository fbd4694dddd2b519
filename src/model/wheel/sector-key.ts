import type { WheelSpec } from "../structures.ts";
import { operatingFields } from "./fields.ts";

/** Equal for wheels that have the same sector, however they are run, mistuned or solved. */
export function sectorKey(wheel: WheelSpec): string {
  return JSON.stringify(Object.entries(wheel).filter(([key]) => !(key in operatingFields)));
}
