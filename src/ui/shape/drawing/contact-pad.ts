/** One contact on its own, as a pad that is driven over a fixed plate. */
import type { LocalCoordinate } from "../../../contact/law.ts";
import { PAINT, STILL, type Drawing } from "./drawing.ts";
import { Sketch } from "./sketch.ts";
import { box } from "./solids.ts";
import { scaled, type Vector } from "../../../numerics/space.ts";

export interface ContactPadShape {
  coordinates: readonly Pick<LocalCoordinate, "name" | "role">[];
}

const PAD: Vector = [1, 0.45, 0.8];
const REACH = 0.4;

/** A normal coordinate presses down; the others lie in the plate, at right angles. */
export function drawContactPad({ coordinates }: ContactPadShape): Drawing {
  const sketch = new Sketch(coordinates.map(({ name }) => name));
  const inPlane = coordinates.filter(({ role }) => role !== "normal");
  const motion = coordinates.map((coordinate, dof): { dof: number; vector: Vector } => {
    if (coordinate.role === "normal") return { dof, vector: [0, -1, 0] };
    return { dof, vector: coordinate === inPlane[0] ? [1, 0, 0] : [0, 0, 1] };
  });
  // Without friction the pad only approaches the plate, and needs the room to.
  const centre: Vector = [0, PAD[1] / 2 + (inPlane.length === 0 ? REACH : 0), 0];
  box(sketch, { position: centre, motion }, PAD, PAINT.amplitude);
  box(sketch, { position: [0, -0.08, 0], motion: STILL }, [2.6, 0.16, 1.9], PAINT.ground);
  motion.forEach(({ dof, vector }) => {
    sketch.anchor(dof, { position: [0, centre[1] - PAD[1] / 2, PAD[2] / 2], motion }, [0, 0, 0]);
    const position = scaled(vector, vector[1] < 0 ? -1.1 : 1.05);
    sketch.label(coordinates[dof].name, { position, motion: STILL });
  });
  return sketch.finish({
    description: "A pad driven over a fixed plate",
    caveat: "The driven contact alone, in its local coordinates",
    reach: REACH,
    contactLift: 0,
    viewpoint: { azimuth: 24, elevation: 26 },
  });
}
