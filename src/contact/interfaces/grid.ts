/** Nodes spread over a face from edge to edge, each with the area that is nearest to it. */
import { dot, moved, shares, type Vector } from "../../numerics/space.ts";
import { frameOf, pointOn } from "../face.ts";
import type { Patch } from "../law.ts";
import type { Face, FaceNode } from "../setting.ts";
import { patchesBetween, placeLabel } from "./patches.ts";

export interface GridNode extends FaceNode {
  label: string;
  /** From the face's centre, on the axes of its patch. */
  y: number;
  z: number;
  patch: Patch;
}

/** A single node stands in the middle. */
const stations = (count: number): number[] => (count === 1 ? [0.5] : shares(count - 1));

/** The ends, and the midpoints between neighbours. */
function edgesAround(values: number[], ends: number[]): number[] {
  return [ends[0], ...values.slice(1).map((value, i) => (value + values[i]) / 2), ends[1]];
}

/** Row by row. With as many rows and columns as the face has, these are its own nodes. */
export function gridOn(face: Face, rows: number, columns: number): GridNode[] {
  const { centre, radial, lengthwise } = frameOf(face);
  const distance = (axis: Vector, outward: number, along: number): number =>
    dot(axis, moved(pointOn(face, outward, along).position, centre, -1));
  const zAt = (outward: number): number => distance(radial, outward, 0.5);
  const yAt = (along: number): number => distance(lengthwise, 0.5, along);
  const [outwards, alongs] = [stations(rows), stations(columns)];
  const [zs, ys] = [outwards.map(zAt), alongs.map(yAt)];
  const patches = patchesBetween(
    edgesAround(zs, [0, 1].map(zAt)),
    edgesAround(ys, [0, 1].map(yAt)),
  );
  return outwards.flatMap((outward, row) =>
    alongs.map((along, column): GridNode => ({
      ...pointOn(face, outward, along),
      label: placeLabel(row, column),
      y: ys[column],
      z: zs[row],
      patch: patches[row * columns + column],
    })),
  );
}

/** The rectangle that the nodes' patches fill. */
export function outlineOf(nodes: readonly GridNode[]): Patch {
  const [first, last] = [nodes[0].patch, nodes[nodes.length - 1].patch];
  return { y: [first.y[0], last.y[1]], z: [first.z[0], last.z[1]] };
}
