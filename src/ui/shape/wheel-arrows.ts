/** The arrows beside a wheel's first blade: how the wheel turns, and how its wave travels. */
import { shares, type Vector } from "../../numerics/space.ts";
import { ARROW_REACH, MARKS_RADIUS, place } from "./drawing/wheel-axes.ts";
import type { Subject } from "./subject.ts";

export interface Arrow {
  text: string;
  /** From its tail to its head. */
  path: Vector[];
  /** Where its text starts, on the side that is away from the wheel. */
  textAt: Vector;
  /** To the left or the right of the first blade. */
  side: -1 | 1;
}

const GAP = 0.14;

/** A sense of 1 is clockwise, towards higher blade numbers. */
function arrow(text: string, side: -1 | 1, sense: -1 | 1): Arrow {
  const at = (share: number, radius = MARKS_RADIUS): Vector =>
    place(side * (GAP + share * (ARROW_REACH - GAP)), radius, 0);
  const path = shares(8).map((share) => at(side === sense ? share : 1 - share));
  return { text, path, textAt: at(0.7, MARKS_RADIUS + 0.06), side };
}

export function arrowsOf({ ring, wave }: Subject): Arrow[] {
  if (!ring) return [];
  const rotation = arrow("Rotation", -1, -1);
  if (!wave || wave.travel === "standing") return [rotation];
  return [rotation, arrow("Wave", 1, wave.travel === "backward" ? 1 : -1)];
}
