/**
 * The cross-section of a wedge: a triangle with its apex outwards and a flat base. Vectors are
 * (across, outward, 0), from the centroid. Angles about the third axis are called roll.
 */
import { toRadians } from "../../numerics/angles.ts";
import { gaussPoints } from "../../numerics/quadrature.ts";
import { between, cross, dot, moved, scaled, type Vector } from "../../numerics/space.ts";

export interface WedgeShape {
  alphaDeg: number;
  betaDeg: number;
  height: number;
  pointsPerFace: number;
}

export interface Seat {
  side: "left" | "right";
  /** From 1, counted from the base. */
  number: number;
  position: Vector;
  /** Towards the apex. */
  tangent: Vector;
  /** Into the wedge. */
  normal: Vector;
  /** The share of its face that it stands for. */
  share: number;
}

function cornersOf({ alphaDeg, betaDeg, height }: WedgeShape): Vector[] {
  const left = -height * Math.tan(toRadians(alphaDeg));
  const right = height * Math.tan(toRadians(betaDeg));
  const centroid: Vector = [(left + right) / 3, height / 3, 0];
  const corners: Vector[] = [
    [left, 0, 0],
    [right, 0, 0],
    [0, height, 0],
  ];
  return corners.map((corner) => moved(corner, centroid, -1));
}

/** The triangle's polar moment of inertia about its centroid, for a unit mass. */
export function squaredGyration(shape: WedgeShape): number {
  return cornersOf(shape).reduce((sum, corner) => sum + dot(corner, corner), 0) / 12;
}

/** Gauss points give a closed face its exact stiffness against rolling, however few they are. */
export function seatsOf(shape: WedgeShape): Seat[] {
  const [left, right, apex] = cornersOf(shape);
  const face = (side: Seat["side"], corner: Vector, sign: number, angle: number): Seat[] =>
    gaussPoints(shape.pointsPerFace, 0, 1).map(({ at, weight }, index) => ({
      side,
      number: index + 1,
      position: between(corner, apex, at),
      tangent: [sign * Math.sin(angle), Math.cos(angle), 0],
      normal: [sign * Math.cos(angle), -Math.sin(angle), 0],
      share: weight,
    }));
  return [
    ...face("left", left, 1, toRadians(shape.alphaDeg)),
    ...face("right", right, -1, toRadians(shape.betaDeg)),
  ];
}

/**
 * The normal loads with which frictionless springs hold a unit centrifugal force. With a_i a
 * seat's normal and its moment about the centroid, and w_i its share, the wedge settles by q:
 *
 *     N_i = −w_i a_i · q,   (Σ w_i a_i a_iᵀ) q = (0, 1, 0).
 */
export function seatLoads(seats: readonly Seat[]): number[] {
  const action = ({ position, normal }: Seat): Vector => [
    normal[0],
    normal[1],
    cross(position, normal)[2],
  ];
  const [a, b, c] = [0, 1, 2].map((axis) =>
    seats.reduce<Vector>(
      (sum, seat) => moved(sum, action(seat), seat.share * action(seat)[axis]),
      [0, 0, 0],
    ),
  );
  const settling = scaled(cross(c, a), 1 / dot(a, cross(b, c)));
  return seats.map((seat) => -seat.share * dot(action(seat), settling));
}
