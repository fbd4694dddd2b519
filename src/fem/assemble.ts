/** A mesh's sparse matrices, summed from its elements'. */
import type { Matrix } from "../numerics/matrix.ts";
import { buildSparse, placesIn, type SparseMatrix } from "../numerics/sparse/sparse-matrix.ts";
import type { Work } from "../numerics/work.ts";
import { CORNER_POINTS } from "./brick-shape.ts";
import {
  brickMass,
  brickStiffness,
  brickStress,
  brickStressStiffness,
  STRESS_AXES,
  type Elasticity,
} from "./brick.ts";
import type { Mesh } from "./mesh.ts";

/** An element's matrix, with as many rows for each of its nodes, and as many columns. */
type ElementMatrix = (corners: Float64Array, nodes: readonly number[]) => Matrix;

interface Layout {
  rowsPerNode: number;
  columnsPerNode: number;
  /** The nodes whose rows are wanted, where not all are. */
  rowNodes?: readonly number[];
  /** Takes the mean of the elements that meet at a node, instead of their sum. */
  average?: boolean;
}

const ELEMENTS_BETWEEN_PAUSES = 32;

function atNodes(field: Float64Array, nodes: readonly number[]): Float64Array {
  const values = new Float64Array(3 * nodes.length);
  for (let i = 0; i < values.length; i++) values[i] = field[3 * nodes[Math.floor(i / 3)] + (i % 3)];
  return values;
}

function* assemble(
  { positions, elements }: Mesh,
  { rowsPerNode, columnsPerNode, average, rowNodes }: Layout,
  matrixOf: ElementMatrix,
): Work<never, SparseMatrix> {
  const nodeCount = positions.length / 3;
  const wanted = rowNodes ?? Array.from({ length: nodeCount }, (_, node) => node);
  const places = placesIn(wanted, nodeCount);
  const meeting = wanted.map(
    (): { matrix: Matrix; nodes: readonly number[]; corner: number }[] => [],
  );
  for (const [index, nodes] of elements.entries()) {
    if (index % ELEMENTS_BETWEEN_PAUSES === 0) yield;
    if (nodes.every((node) => places[node] < 0)) continue;
    const matrix = matrixOf(atNodes(positions, nodes), nodes);
    nodes.forEach((node, corner) => {
      if (places[node] >= 0) meeting[places[node]].push({ matrix, nodes, corner });
    });
  }
  return yield* buildSparse(rowsPerNode * wanted.length, columnsPerNode * nodeCount, (row, add) => {
    const around = meeting[Math.floor(row / rowsPerNode)];
    const weight = average ? 1 / around.length : 1;
    for (const { matrix, nodes, corner } of around) {
      let at = (rowsPerNode * corner + (row % rowsPerNode)) * matrix.columns;
      for (const node of nodes) {
        for (let i = 0; i < columnsPerNode; i++) {
          add(columnsPerNode * node + i, weight * matrix.data[at++]);
        }
      }
    }
  });
}

const BETWEEN_NODES = { rowsPerNode: 1, columnsPerNode: 1 };

export function assembleStiffness(mesh: Mesh, material: Elasticity): Work<never, SparseMatrix> {
  const layout = { rowsPerNode: 3, columnsPerNode: 3 };
  return assemble(mesh, layout, (corners) => brickStiffness(corners, material));
}

/** Between nodes: it is the same along each axis. */
export function assembleNodalMass(mesh: Mesh, density: number): Work<never, SparseMatrix> {
  return assemble(mesh, BETWEEN_NODES, (corners) => brickMass(corners, density));
}

/** Between nodes likewise: the stiffness that comes from the stress of a displacement. */
export function assembleStressStiffness(
  mesh: Mesh,
  material: Elasticity,
  displacement: Float64Array,
): Work<never, SparseMatrix> {
  return assemble(mesh, BETWEEN_NODES, (corners, nodes) =>
    brickStressStiffness(corners, material, atNodes(displacement, nodes)),
  );
}

/** Maps displacements to the six stresses at each of `nodes`, averaged over its elements. */
export function assembleStressRecovery(
  mesh: Mesh,
  material: Elasticity,
  nodes: readonly number[],
): Work<never, SparseMatrix> {
  return assemble(
    mesh,
    { rowsPerNode: STRESS_AXES.length, columnsPerNode: 3, rowNodes: nodes, average: true },
    (corners) => brickStress(corners, material, CORNER_POINTS),
  );
}
