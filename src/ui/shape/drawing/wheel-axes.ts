/** Every wheel is drawn about the z axis with a radius of 1: blade 1 on top, then clockwise. */
import type { Vector } from "../../../numerics/space.ts";
import { STILL, type Presentation } from "./drawing.ts";
import type { Sketch } from "./sketch.ts";

/** Where the blades' numbers and the arrows stand. */
export const MARKS_RADIUS = 1.11;

/** From the top to the far end of each arrow, in radians. */
export const ARROW_REACH = 0.62;

/** `around` is clockwise from the top; `sideways` is a straight step in the same sense. */
export function place(around: number, radius: number, axial: number, sideways = 0): Vector {
  const sine = Math.sin(around);
  const cosine = Math.cos(around);
  return [radius * sine + sideways * cosine, radius * cosine - sideways * sine, axial];
}

/** From the axes of the sector that stands at `around`. Its z points away from the viewer. */
export function fromSector(around: number, [x, y, z]: Vector): Vector {
  return place(around, x, -z, y);
}

/** Blade 1, and round numbers that are clear of the arrows. */
export function drawNumbering(sketch: Sketch, blades: number): void {
  const label = (number: number, around: number): void =>
    sketch.label(
      String(number),
      { position: place(around, MARKS_RADIUS, 0), motion: STILL },
      number === 1,
    );
  label(1, 0);
  const step = [1, 2, 5, 10, 20].find((size) => blades / size <= 12) ?? 50;
  for (let number = step; number <= blades; number += step) {
    const around = (2 * Math.PI * (number - 1)) / blades;
    if (Math.min(around, 2 * Math.PI - around) > ARROW_REACH + 0.06) label(number, around);
  }
}

export function presentWheel(blades: number): Presentation {
  return {
    description: `A wheel with ${blades} blades`,
    reach: 0.09,
    contactLift: 0,
    viewpoint: { azimuth: 19, elevation: 13 },
  };
}
