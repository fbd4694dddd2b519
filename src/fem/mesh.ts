/** A mesh of eight-node bricks. Node n has the DOFs 3n, 3n + 1 and 3n + 2, along x, y and z. */
export interface Mesh {
  /** x, y and z of each node. */
  positions: Float64Array;
  /** The nodes of each brick, in the order of `BRICK_CORNERS`. */
  elements: readonly (readonly number[])[];
}

/** A mesh that cannot be solved. The message is a clause that says why. */
export class MeshError extends Error {}

/** The corners' natural coordinates ξ, η and ζ, in the order that Abaqus and CalculiX use. */
export const BRICK_CORNERS = [
  [-1, -1, -1],
  [1, -1, -1],
  [1, 1, -1],
  [-1, 1, -1],
  [-1, -1, 1],
  [1, -1, 1],
  [1, 1, 1],
  [-1, 1, 1],
] as const;

/** Each anticlockwise from outside. */
const BRICK_FACES = [
  [0, 3, 2, 1],
  [4, 5, 6, 7],
  [0, 1, 5, 4],
  [1, 2, 6, 5],
  [2, 3, 7, 6],
  [3, 0, 4, 7],
];

export function dofsOf(nodes: readonly number[]): number[] {
  return nodes.flatMap((node) => [3 * node, 3 * node + 1, 3 * node + 2]);
}

/** The nodes that the elements or faces use, in rising order. */
export function nodesOf(elements: Mesh["elements"]): number[] {
  return [...new Set(elements.flat())].sort((a, b) => a - b);
}

/** The faces that belong to one element alone, each as four nodes anticlockwise from outside. */
export function outerFaces({ positions, elements }: Mesh): number[][] {
  const unmatched = new Map<number, number[]>();
  for (const nodes of elements) {
    for (const corners of BRICK_FACES) {
      const face = corners.map((corner) => nodes[corner]);
      // The diagonal from its lowest node tells a face from all others.
      const lowest = Math.min(...face);
      const key = lowest * positions.length + face[(face.indexOf(lowest) + 2) % 4];
      if (!unmatched.delete(key)) unmatched.set(key, face);
    }
  }
  return [...unmatched.values()];
}
