import type { Face, PointMotion, Seam } from "../../contact/setting.ts";
import { turnedAboutZ } from "../../numerics/space.ts";
import { combineDirections, type Direction } from "../../parameters/direction.ts";
import { NEXT } from "../ring.ts";

const onNextBlade = (direction: Direction): Direction =>
  Object.fromEntries(Object.entries(direction).map(([dof, weight]) => [NEXT + dof, weight]));

/** `ahead` and `behind` are a blade's two faces, towards the next blade and away from it. */
export function seamBetween(ahead: Face, behind: Face, blades: number): Seam {
  const pitch = (2 * Math.PI) / blades;
  const [cos, sin] = [Math.cos(pitch), Math.sin(pitch)];
  const turned = (motion: PointMotion): PointMotion => {
    const [x, y, z] = motion.map(onNextBlade);
    return [combineDirections([cos, x], [-sin, y]), combineDirections([sin, x], [cos, y]), z];
  };
  const next = behind.map((row) =>
    row.map(({ position, motion }) => ({
      position: turnedAboutZ(position, pitch),
      motion: turned(motion),
    })),
  );
  return { own: ahead, next };
}
