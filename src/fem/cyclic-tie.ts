/**
 * One sector of a ring about the z axis, in a wave whose phase advances by φ from each sector to
 * the next (Thomas, 1979). With R the turn through one pitch, its two cuts obey
 *
 *     u(ahead) = exp(iφ) R u(behind).
 *
 * The real and imaginary parts are kept as real unknowns, so every frequency comes twice, unless
 * φ is 0 or π and the real part is enough.
 */
import { Matrix } from "../numerics/matrix.ts";
import { buildSparse, placesIn, type SparseMatrix } from "../numerics/sparse/sparse-matrix.ts";
import type { Work } from "../numerics/work.ts";

export interface CyclicBoundary {
  /** The angle of one sector. */
  pitch: number;
  clamped: readonly number[];
  /** The free nodes of the two cuts, in matching order. */
  behind: readonly number[];
  ahead: readonly number[];
}

function turnAboutZ(angle: number): number[][] {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return [
    [cos, -sin, 0],
    [sin, cos, 0],
    [0, 0, 1],
  ];
}

/** Rows of nodal vectors, with each vector turned about the z axis. */
export function turnedVectors(vectors: Matrix, angle: number): Matrix {
  const turn = turnAboutZ(angle);
  return Matrix.build(vectors.rows, vectors.columns, (row, dof) =>
    turn[dof % 3].reduce((sum, x, i) => sum + x * vectors.get(row, dof - (dof % 3) + i), 0),
  );
}

/** The maps from the wave's unknowns to the real part of the DOFs, and to any imaginary part. */
export function* cyclicTie(
  nodeCount: number,
  { pitch, clamped, behind, ahead }: CyclicBoundary,
  phase: number,
): Work<never, SparseMatrix[]> {
  const bound = new Set([...clamped, ...ahead]);
  const free = [...Array(nodeCount).keys()].filter((node) => !bound.has(node));
  const freePlace = placesIn(free, nodeCount);
  const aheadPlace = placesIn(ahead, nodeCount);
  const turn = turnAboutZ(pitch);
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const real = [cos, -sin];
  const advance = Math.abs(sin) < 1e-12 ? [[cos]] : [real, [sin, cos]];
  const size = 3 * free.length;

  const maps: SparseMatrix[] = [];
  for (const [part, factors] of advance.entries()) {
    const map = yield* buildSparse(3 * nodeCount, advance.length * size, (dof, add) => {
      const [node, axis] = [Math.floor(dof / 3), dof % 3];
      if (freePlace[node] >= 0) add(part * size + 3 * freePlace[node] + axis, 1);
      if (aheadPlace[node] < 0) return;
      const first = 3 * freePlace[behind[aheadPlace[node]]];
      factors.forEach((factor, from) => {
        turn[axis].forEach((weight, i) => add(from * size + first + i, factor * weight));
      });
    });
    maps.push(map);
  }
  return maps;
}
