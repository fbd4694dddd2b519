/** Rectangles on a face. Rows follow each other along z, and the columns of a row along y. */
import { shares } from "../../numerics/space.ts";
import type { Patch } from "../law.ts";

export function faceOfSize(width: number, height: number): Patch {
  return { y: [-width / 2, width / 2], z: [-height / 2, height / 2] };
}

export function centreOf({ y, z }: Patch): { y: number; z: number } {
  return { y: (y[0] + y[1]) / 2, z: (z[0] + z[1]) / 2 };
}

export function areaOf({ y, z }: Patch): number {
  return (y[1] - y[0]) * (z[1] - z[0]);
}

/** Row by row. */
export function patchesBetween(rowEdges: number[], columnEdges: number[]): Patch[] {
  const spans = (edges: number[]): Patch["y"][] => edges.slice(1).map((to, i) => [edges[i], to]);
  return spans(rowEdges).flatMap((z) => spans(columnEdges).map((y) => ({ y, z })));
}

export function equalCells({ y, z }: Patch, rows: number, columns: number): Patch[] {
  const edges = ([from, to]: Patch["y"], count: number): number[] =>
    shares(count).map((share) => from + share * (to - from));
  return patchesBetween(edges(z, rows), edges(y, columns));
}

export function placeLabel(row: number, column: number): string {
  return `row ${row + 1}, column ${column + 1}`;
}
