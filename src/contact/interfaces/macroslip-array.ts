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
import { field } from "../../parameters/field.ts";
import { pointOn } from "../face.ts";
import type { Face, PointMotion } from "../setting.ts";
import { count } from "./fields.ts";
import { gridOn, type GridNode } from "./grid.ts";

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

/** Closer than this share of an element, a node is hit, and an edge is not yet passed. */
const COINCIDENT = 1e-9;

/** The element of a line of nodes that lies under `place`, and the share of the way through it. */
function locate(line: number[], place: number): { element: number; share: number } | undefined {
  for (let element = line.length - 2; element >= 0; element--) {
    const share = (place - line[element]) / (line[element + 1] - line[element]);
    if (Math.abs(share - 0.5) <= 0.5 + COINCIDENT) return { element, share };
  }
  return undefined;
}

/**
 * For each contact node, its partners on the target face: none if it has slid off. The shifts follow
 * the face's rows and columns, so that a node slides along a curved edge, and not off it.
 *
 * @param opposite The points of the target that face the contact nodes before any misalignment.
 */
export function arrayPartners(
  { rows, columns, weights, shiftY, shiftZ }: z.output<typeof arraySchema>,
  opposite: readonly GridNode[],
  target: Face,
): Partner[][] {
  const nodes = gridOn(target, rows, columns);
  const mesh = Array.from({ length: rows }, (_, row) =>
    nodes.slice(row * columns, (row + 1) * columns),
  );
  const [ys, zs] = [mesh[0].map(({ y }) => y), mesh.map(([first]) => first.z)];

  return opposite.map((node) => {
    const [y, z] = [node.y + shiftY, node.z + shiftZ];
    const [column, row] = [locate(ys, y), locate(zs, z)];
    if (!column || !row) return [];
    const element = mesh
      .slice(row.element, row.element + 2)
      .map((line) => line.slice(column.element, column.element + 2));
    const corners = element.flat();
    const distances = corners.map((corner) => Math.hypot(corner.y - y, corner.z - z));
    const hit = distances.findIndex((distance) => distance < COINCIDENT * Math.max(...distances));
    if (hit >= 0) return [{ motion: corners[hit].motion, weight: 1 }];
    if (weights === "shape-functions") {
      return [{ motion: pointOn(element, row.share, column.share).motion, weight: 1 }];
    }

    const closeness = distances.reduce((sum, distance) => sum + 1 / distance, 0);
    return corners.map(({ motion }, corner) => ({
      motion,
      weight: 1 / (distances[corner] * closeness),
      label: `element ${corner + 1}`,
    }));
  });
}
