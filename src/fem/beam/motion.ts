/** The motions of material points, as linear combinations of a model's coordinates. */
import type { Matrix } from "../../numerics/matrix.ts";
import { moved, type Vector } from "../../numerics/space.ts";

export type Combination = [coordinate: number, weight: number][];

/** Along or about x, y and z. */
export type Triple = readonly [Combination, Combination, Combination];

/** A rigid body or a beam's section, by the motion of one of its points. */
export interface RigidMotion {
  position: Vector;
  translation: Triple;
  rotation: Triple;
}

export function combine(...terms: [factor: number, combination: Combination][]): Combination {
  const sum = new Map<number, number>();
  for (const [factor, combination] of terms) {
    if (factor === 0) continue;
    for (const [coordinate, weight] of combination) {
      if (weight !== 0) sum.set(coordinate, (sum.get(coordinate) ?? 0) + factor * weight);
    }
  }
  return [...sum];
}

/** Adds factor × left rightᵀ. */
export function addProduct(
  { data, columns }: Matrix,
  factor: number,
  left: Combination,
  right: Combination = left,
): void {
  for (const [row, weight] of left) {
    for (const entry of right) data[row * columns + entry[0]] += factor * weight * entry[1];
  }
}

export function heldStill(position: Vector): RigidMotion {
  return { position, translation: [[], [], []], rotation: [[], [], []] };
}

/** A node whose three translations and three rotations are the coordinates from `first` on. */
export function freeNode(position: Vector, first: number): RigidMotion {
  const triple = (at: number): Triple => [[[at, 1]], [[at + 1, 1]], [[at + 2, 1]]];
  return { position, translation: triple(first), rotation: triple(first + 3) };
}

/** The same body, seen at another of its points: u + φ × r. */
export function carriedTo(body: RigidMotion, position: Vector): RigidMotion {
  const { translation, rotation } = body;
  const arm = moved(position, body.position, -1);
  const along = (i: number, j: number, k: number): Combination =>
    combine([1, translation[i]], [arm[k], rotation[j]], [-arm[j], rotation[k]]);
  return { position, translation: [along(0, 1, 2), along(1, 2, 0), along(2, 0, 1)], rotation };
}
