import type { Point } from "../../../analysis/result.ts";
import { travelOf } from "../../../analysis/wheel-modes/travel.ts";
import type { Wave } from "../../../model/wheel/aliasing.ts";

type Named = Pick<Wave, "nodalDiameter" | "travel">;

const TRAVELS = {
  forward: "travelling forward, with the rotation",
  backward: "travelling backward, against the rotation",
  standing: "as a standing wave",
};

export function waveAt(point: Point): Named {
  return { nodalDiameter: point.nodalDiameter ?? 0, travel: travelOf(point) };
}

/** "5 ND backward" */
export function shortWave({ nodalDiameter, travel }: Named): string {
  return `${nodalDiameter} ND ${travel}`;
}

/** "5 nodal diameters, travelling backward, against the rotation" */
export function longWave({ nodalDiameter, travel }: Named): string {
  return `${nodalDiameter} nodal diameter${nodalDiameter === 1 ? "" : "s"}, ${TRAVELS[travel]}`;
}
