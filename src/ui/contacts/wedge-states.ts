/** The states of a wedge's two faces together (Borrajo, Zucca and Gola 2006). */
import type { CoordinateCycle, Cycle } from "../../analysis/point-details.ts";

/** A platform slides over its face towards the wedge's apex, which is outwards, or away from it. */
export type FaceState = "inward" | "stick" | "outward" | "open";

export interface StatePairs {
  /** Of either face: three, or four if a face is ever unloaded. */
  states: FaceState[];
  /** The share of the cycle, with a row for each state of the left face. */
  shares: number[][];
}

/** Only a massless wedge has two sliders and nothing else. */
export function isWedge({ coordinates, slipsInPlane }: Cycle): boolean {
  const rubs = coordinates.every(({ role }) => role === "tangent");
  return rubs && coordinates.length === 2 && !slipsInPlane;
}

function faceStates({ state, force }: CoordinateCycle): FaceState[] {
  return state.map((each, sample) => {
    if (each === "slip") return force[sample] > 0 ? "outward" : "inward";
    return each === "open" ? "open" : "stick";
  });
}

export function statePairs({ coordinates }: Cycle): StatePairs {
  const [left, right] = coordinates.map(faceStates);
  const states: FaceState[] = ["inward", "stick", "outward"];
  if ([...left, ...right].includes("open")) states.push("open");
  const shareOf = (first: FaceState, second: FaceState): number =>
    left.filter((state, sample) => state === first && right[sample] === second).length /
    left.length;
  return { states, shares: states.map((first) => states.map((second) => shareOf(first, second))) };
}
