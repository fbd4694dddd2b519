/** The parts that several drawings are made of. */
import { blend, PAINT, type Paint } from "./drawing.ts";
import { section, type Sketch, type Vertex } from "./sketch.ts";
import {
  across,
  between,
  cross,
  dot,
  moved,
  shares,
  unit,
  type Vector,
} from "../../../numerics/space.ts";

/** A rectangle at right angles to x. */
export function rectangle([x, y, z]: Vector, height: number, depth: number): Vector[] {
  return [
    [x, y - height / 2, z - depth / 2],
    [x, y + height / 2, z - depth / 2],
    [x, y + height / 2, z + depth / 2],
    [x, y - height / 2, z + depth / 2],
  ];
}

export function circle(centre: Vector, axis: Vector, radius: number, sides: number): Vector[] {
  return circleIn(centre, across(axis), radius, sides);
}

function circleIn(
  centre: Vector,
  plane: [Vector, Vector],
  radius: number,
  sides: number,
): Vector[] {
  const [first, second] = plane;
  return Array.from({ length: sides }, (_, side) => {
    const angle = (2 * Math.PI * side) / sides;
    return moved(moved(centre, first, radius * Math.cos(angle)), second, radius * Math.sin(angle));
  });
}

export function box(sketch: Sketch, centre: Vertex, size: Vector, paint: Paint): void {
  const [length, height, depth] = size;
  const ends = [-0.5, 0.5].map((side) =>
    section(rectangle(moved(centre.position, [length, 0, 0], side), height, depth), centre.motion),
  );
  sketch.loft(ends, paint, { sharp: true });
}

export function rod(sketch: Sketch, from: Vertex, to: Vertex, radius: number, sides = 10): void {
  const axis = moved(to.position, from.position, -1);
  const ends = [from, to].map(({ position, motion }) =>
    section(circle(position, axis, radius, sides), motion),
  );
  sketch.loft(ends, PAINT.metal);
}

const COIL = { turns: 6, stepsPerTurn: 12, wireSides: 5, lead: 0.12 };

/** A helix with a straight lead at each end, which stretches evenly. */
export function coil(sketch: Sketch, from: Vertex, to: Vertex, radius: number): void {
  const [first, second] = across(moved(to.position, from.position, -1));
  const steps = COIL.turns * COIL.stepsPerTurn;
  const helix = shares(steps).map((share): Vertex => {
    const angle = 2 * Math.PI * COIL.turns * share;
    const opening = radius * Math.min(1, 3 * COIL.turns * Math.min(share, 1 - share));
    const onAxis = between(from.position, to.position, COIL.lead + (1 - 2 * COIL.lead) * share);
    const sideways = moved(onAxis, first, opening * Math.cos(angle));
    return {
      position: moved(sideways, second, opening * Math.sin(angle)),
      motion: blend(from.motion, to.motion, share),
    };
  });
  wire(sketch, [from, ...helix, to], 0.15 * radius, COIL.wireSides);
}

/** A round wire along a path. */
export function wire(sketch: Sketch, path: readonly Vertex[], radius: number, sides: number): void {
  let normal: Vector | undefined;
  const sections = path.map(({ position, motion }, step) => {
    const before = path[Math.max(step - 1, 0)].position;
    const after = path[Math.min(step + 1, path.length - 1)].position;
    const along = unit(moved(after, before, -1));
    // Carrying the normal from cut to cut keeps the wire from twisting.
    const first = normal ? unit(moved(normal, along, -dot(normal, along))) : across(along)[0];
    normal = first;
    return section(circleIn(position, [first, cross(along, first)], radius, sides), motion);
  });
  sketch.loft(sections, PAINT.metal);
}

/** A cylinder that moves with one end, and a piston rod that moves with the other. */
export function dashpot(sketch: Sketch, from: Vertex, to: Vertex, radius: number): void {
  const at = (share: number, { motion }: Vertex): Vertex => ({
    position: between(from.position, to.position, share),
    motion,
  });
  rod(sketch, from, at(0.1, from), 0.3 * radius);
  rod(sketch, at(0.1, from), at(0.62, from), radius, 14);
  rod(sketch, at(0.35, to), to, 0.3 * radius);
}
