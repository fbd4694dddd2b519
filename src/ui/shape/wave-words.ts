import type { Wave } from "../../model/wheel/aliasing.ts";

const TRAVEL: Record<Wave["travel"], string> = {
  backward: "travelling backward: against the rotation, to higher blade numbers",
  forward: "travelling forward: with the rotation, to lower blade numbers",
  standing: "standing: neighbours move in opposition",
};

/** As seen from the wheel. */
export function describeWave({ nodalDiameter, travel }: Wave): string {
  if (nodalDiameter === 0) return "No nodal diameter: all blades move in phase";
  return `${nodalDiameter} nodal diameter${nodalDiameter > 1 ? "s" : ""}, ${TRAVEL[travel]}`;
}
