/**
 * The shape functions of the eight-node brick, and its three incompatible modes 1 − ξ², 1 − η² and
 * 1 − ζ² (Wilson et al., 1973). The modes' gradients use the Jacobian at the centre, scaled so that
 * they integrate to zero, which lets a distorted brick pass the patch test (Taylor et al., 1976).
 */
import { cross, dot, type Vector } from "../numerics/space.ts";
import { BRICK_CORNERS, MeshError } from "./mesh.ts";

export const NODES = 8;
/** The nodes' shape functions, and then the incompatible modes. */
export const FUNCTIONS = 11;

/** A point of the reference cube, with all that is the same there for every brick. */
export interface NaturalPoint {
  at: Vector;
  shapes: number[];
  /** Each node's shape function, differentiated by ξ, η and ζ. */
  slopes: Float64Array;
}

export interface Sample {
  shapes: number[];
  /** Each function, differentiated by x, y and z. */
  gradients: Float64Array;
  /** The Jacobian's determinant: at a Gauss point, the volume that it stands for. */
  volume: number;
}

function naturalPoint(at: Vector): NaturalPoint {
  const factors = BRICK_CORNERS.map((signs) => signs.map((sign, i) => (1 + sign * at[i]) / 2));
  const slopes = factors.flatMap((factor, node) =>
    BRICK_CORNERS[node].map((sign, i) => (sign / 2) * factor[(i + 1) % 3] * factor[(i + 2) % 3]),
  );
  return { at, shapes: factors.map(([a, b, c]) => a * b * c), slopes: Float64Array.from(slopes) };
}

const CENTRE = naturalPoint([0, 0, 0]);
const GAUSS = 1 / Math.sqrt(3);
export const CORNER_POINTS = BRICK_CORNERS.map(naturalPoint);
export const GAUSS_POINTS = BRICK_CORNERS.map(([xi, eta, zeta]) =>
  naturalPoint([GAUSS * xi, GAUSS * eta, GAUSS * zeta]),
);

function tangent(corners: Float64Array, slopes: Float64Array, axis: number): Vector {
  let [x, y, z] = [0, 0, 0];
  for (let at = 0; at < 3 * NODES; at += 3) {
    x += slopes[at + axis] * corners[at];
    y += slopes[at + axis] * corners[at + 1];
    z += slopes[at + axis] * corners[at + 2];
  }
  return [x, y, z];
}

/** The gradients of ξ, η and ζ, each times the determinant. */
function jacobian(
  corners: Float64Array,
  { slopes }: NaturalPoint,
): { normals: Vector[]; determinant: number } {
  const a = tangent(corners, slopes, 0);
  const b = tangent(corners, slopes, 1);
  const c = tangent(corners, slopes, 2);
  const normals = [cross(b, c), cross(c, a), cross(a, b)];
  return { normals, determinant: dot(a, normals[0]) };
}

/** `corners` holds x, y and z of each node. */
export function sampleBrick(corners: Float64Array, points: readonly NaturalPoint[]): Sample[] {
  const centre = jacobian(corners, CENTRE).normals;
  const room = new Float64Array(3 * FUNCTIONS * points.length);
  return points.map((point, index) => {
    const { normals, determinant } = jacobian(corners, point);
    if (!(determinant > 0)) throw new MeshError("an element is flat or inside out");
    const gradients = room.subarray(3 * FUNCTIONS * index, 3 * FUNCTIONS * (index + 1));
    for (let axis = 0; axis < 3; axis++) {
      for (let i = 0; i < 3; i++) {
        const rate = normals[axis][i] / determinant;
        for (let node = 0; node < NODES; node++) {
          gradients[3 * node + i] += point.slopes[3 * node + axis] * rate;
        }
        gradients[3 * (NODES + axis) + i] = (-2 * point.at[axis] * centre[axis][i]) / determinant;
      }
    }
    return { shapes: point.shapes, gradients, volume: determinant };
  });
}
