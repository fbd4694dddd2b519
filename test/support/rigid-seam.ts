import { seamBetween } from "../../src/model/wheel/seam.ts";
import { cross, moved, turnedAboutZ } from "../../src/numerics/space.ts";

const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

/**
 * The seam of rigid segments, each with the DOFs x, y, z and xRotation, … of its point at `radius`.
 * It lies `ahead` of its blade, in rad.
 */
export function rigidSeam({ blades, radius, ahead = Math.PI / blades, width = 0.02 }) {
  const node = (position) => ({
    position,
    motion: Object.keys(AXES).map((name, axis) => ({
      [name]: 1,
      ...Object.fromEntries(
        Object.entries(AXES).map(([about, turn]) => [
          `${about}Rotation`,
          cross(turn, moved(position, [radius, 0, 0], -1))[axis],
        ]),
      ),
    })),
  });
  const face = (angle) =>
    [-0.003, 0.003].map((out) =>
      [-0.5, 0.5].map((along) => node(turnedAboutZ([radius + out, 0, along * width], angle))),
    );
  return seamBetween(face(ahead), face(ahead - (2 * Math.PI) / blades), blades);
}
