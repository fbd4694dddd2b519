/** The bodies that contacts bring along become further DOFs, after the structure's. */
import type { BodyDof } from "../contact/law.ts";
import { resized, type ComplexMatrix } from "../numerics/complex-matrix.ts";
import type { Direction } from "../parameters/direction.ts";
import { derive, type ByHarmonic } from "./by-harmonic.ts";
import { directionMap, type Frame } from "./frame.ts";

/** Turns what spans the frame's coordinates into what spans the bodies' DOFs too. */
export interface WithBodies {
  dofs: readonly string[];
  square(matrix: ByHarmonic, property?: "mass" | "damping" | "stiffness"): ByHarmonic;
  /** Adds columns of zeros. */
  wide(map: ByHarmonic): ByHarmonic;
  rows(directions: readonly Direction[]): ByHarmonic;
}

export function withBodies(frame: Frame, bodies: readonly BodyDof[]): WithBodies {
  const names = bodies.map(({ name }) => name);
  const dofs = [...frame.dofs, ...names];
  const first = frame.dofs.length;
  const change = (matrix: ByHarmonic, grow: (part: ComplexMatrix) => ComplexMatrix): ByHarmonic =>
    bodies.length === 0 ? matrix : derive([matrix], grow);
  const widened = (map: ComplexMatrix): ComplexMatrix => resized(map, map.real.rows, dofs.length);
  return {
    dofs,
    square: (matrix, property) =>
      change(matrix, (part) => {
        const grown = resized(part, dofs.length, dofs.length);
        if (property)
          bodies.forEach((body, i) => grown.real.set(first + i, first + i, body[property]));
        return grown;
      }),
    wide: (map) => change(map, widened),
    rows: (directions) =>
      change(frame.rows(directions), (map) => {
        const grown = widened(map);
        const onBodies = directionMap(names, directions);
        directions.forEach((_, row) => grown.real.row(row).set(onBodies.row(row), first));
        return grown;
      }),
  };
}
