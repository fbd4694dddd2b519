/**
 * The self-adaptive macroslip array (Battiato 2021), for meshes that do not match. Each contact
 * node is projected onto the target, and joined to the nodes j of the element under it by ordinary
 * contacts, which share its stiffness and its preload by their distances d:
 *
 *     w_j = (1 / d_j) / Σ (1 / d_i).
 *
 * With shape functions one contact joins it to the point under it, whose force they distribute.
 */
import * as z from "zod";
import { dot, moved, type Vector } from "../../numerics/space.ts";
import { field } from "../../parameters/field.ts";
import { frameOf, pointOn, type FaceFrame } from "../face.ts";
import type { Face, PointMotion } from "../setting.ts";
import { count } from "./fields.ts";
import { gridOn, type GridNode, type Place } from "./grid.ts";

const shift = (label: string, help: string): z.ZodDefault<z.ZodNumber> =>
  field(z.number().default(0), { label, help, unit: "m", shownIn: "mm" });

export const arraySchema = field(
  z.strictObject({
    method: z.literal("macroslip-array"),
    columns: count("Target nodes along y", "On the next blade's face, along the seam.", 4, 2),
    rows: count("Target nodes along z", "On the next blade's face, outwards.", 2, 2),
    weights: field(z.enum(["inverse-distance", "shape-functions"]).default("inverse-distance"), {
      label: "Weights",
      help: "Battiato's inverse distances add a false stiffness on coarse grids. Shape functions add none.",
    }),
    shiftY: shift("Misalignment along y", "How far this blade's face has slid along the seam."),
    shiftZ: shift("Misalignment along z", "How far this blade's face has slid outwards."),
  }),
  {
    label: "Macroslip array",
    help: "Battiato's pairing of grids that do not match. A node off the target has no contact.",
  },
);

/** What a contact node is joined to, with its share of that node's stiffness and preload. */
export interface Partner {
  motion: PointMotion;
  weight: number;
  label?: string;
}

/** Closer than this share of the face, a node is hit, and an edge is not yet passed. */
const COINCIDENT = 1e-9;
const MOST_STEPS = 50;

/** The place on a face that lies under a point, seen along the normal of `frame`. */
function project(face: Face, point: Vector, guess: Place, frame: FaceFrame): Place {
  const inPlane = (vector: Vector): number[] =>
    [frame.radial, frame.lengthwise].map((axis) => dot(axis, vector));
  const at = (outward: number, along: number): Vector => pointOn(face, outward, along).position;
  const nudge = 1e-6;
  let [outward, along] = guess;
  for (let step = 0; step < MOST_STEPS; step++) {
    const here = at(outward, along);
    const [missZ, missY] = inPlane(moved(point, here, -1));
    if (Math.hypot(missZ / frame.height, missY / frame.width) < 1e-3 * COINCIDENT) break;
    const [a, c] = inPlane(moved(at(outward + nudge, along), here, -1));
    const [b, d] = inPlane(moved(at(outward, along + nudge), here, -1));
    outward += (nudge * (d * missZ - b * missY)) / (a * d - b * c);
    along += (nudge * (a * missY - c * missZ)) / (a * d - b * c);
  }
  return [outward, along];
}

/** For each contact node, its partners on the face `next`: none if it has slid off. */
export function arrayPartners(
  { rows, columns, weights, shiftY, shiftZ }: z.output<typeof arraySchema>,
  nodes: readonly GridNode[],
  own: Face,
  next: Face,
): Partner[][] {
  const frame = frameOf(own);
  const targets = gridOn(next, rows, columns);
  const mesh = Array.from({ length: rows }, (_, row) =>
    targets.slice(row * columns, (row + 1) * columns),
  );
  const elementAt = (share: number, nodes: number): number =>
    Math.min(Math.max(Math.floor((share + COINCIDENT) * (nodes - 1)), 0), nodes - 2);

  return nodes.map(({ position, place: guess }) => {
    const displaced = moved(moved(position, frame.lengthwise, shiftY), frame.radial, shiftZ);
    const place = project(mesh, displaced, guess, frame);
    if (!place.every((share) => Math.abs(share - 0.5) <= 0.5 + COINCIDENT)) return [];
    const foot = pointOn(mesh, ...place);
    const [row, column] = [elementAt(place[0], rows), elementAt(place[1], columns)];
    const corners = mesh.slice(row, row + 2).flatMap((line) => line.slice(column, column + 2));
    const distances = corners.map((node) => Math.hypot(...moved(node.position, foot.position, -1)));
    const hit = corners.find((_, corner) => distances[corner] < COINCIDENT * frame.width);
    if (hit || weights === "shape-functions") return [{ motion: (hit ?? foot).motion, weight: 1 }];

    const closeness = distances.reduce((sum, distance) => sum + 1 / distance, 0);
    return corners.map(({ motion }, corner) => ({
      motion,
      weight: 1 / (distances[corner] * closeness),
      label: `element ${corner + 1}`,
    }));
  });
}
