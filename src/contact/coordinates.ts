import type { Direction } from "../parameters/direction.ts";
import type { LocalCoordinate } from "./law.ts";

/** A coordinate whose stiffness comes from friction alone. */
export function slidingCoordinate(name: string, direction: Direction, kt: number): LocalCoordinate {
  return { name, role: "tangent", direction, stuckStiffness: kt, freeStiffness: 0 };
}

/** A coordinate that presses the contact closed; its stiffness at rest is 0 across a gap. */
export function normalCoordinate(direction: Direction, stiffness: number): LocalCoordinate {
  return {
    name: "normal",
    role: "normal",
    direction,
    stuckStiffness: stiffness,
    freeStiffness: stiffness,
  };
}
