/** A wave as the numbers that a point holds. */
import { harmonicIndex, waveOf, type Wave } from "../../model/wheel/aliasing.ts";
import type { PointQuantities } from "../result.ts";

const SIGNS = { forward: 1, standing: 0, backward: -1 };

export function waveQuantities(
  engineOrder: number,
  blades: number,
): { nodalDiameter: number; travel: number } {
  const { nodalDiameter, travel } = waveOf(engineOrder, blades);
  return { nodalDiameter, travel: SIGNS[travel] };
}

export function indexOf(
  { nodalDiameter = 0, travel = 0 }: Partial<PointQuantities>,
  blades: number,
): number {
  return harmonicIndex(travel > 0 ? -nodalDiameter : nodalDiameter, blades);
}

export function travelOf({ travel = 0 }: Partial<PointQuantities>): Wave["travel"] {
  if (travel === 0) return "standing";
  return travel > 0 ? "forward" : "backward";
}
