import type { Contact, LocalCoordinate } from "../contact/law.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import type { FourierBasis } from "./harmonic-balance/fourier-basis.ts";
import { PeriodicMarch } from "./harmonic-balance/periodic-march.ts";
import type { CoordinateCycle } from "./point-details.ts";
import { polar } from "./polar.ts";

/** A period of the point's motion, and the transforms to and from its samples. */
export interface Period {
  basis: FourierBasis;
  omega: number;
  synthesis: Matrix;
  analysis: Matrix;
}

export interface Marched {
  cycles: CoordinateCycle[];
  /** The coefficients of the forces, with a row for each coordinate. */
  forces: Matrix;
}

/** What a law does all through a periodic motion, which has a row for each coordinate. */
export function marchCycle(
  law: Contact["law"],
  coordinates: readonly Pick<LocalCoordinate, "name" | "role">[],
  motion: Matrix,
  { basis, omega, synthesis, analysis }: Period,
): Marched {
  const displacements = multiply(motion, synthesis);
  const velocities = multiply(basis.differentiate(motion, omega), synthesis);
  const cycles = coordinates.map(({ name, role }, axis): CoordinateCycle => ({
    name,
    role,
    displacement: [...displacements.row(axis)],
    force: [],
    limit: [],
    state: [],
    forceHarmonics: [],
  }));

  new PeriodicMarch(coordinates.length, 1).run(law, (instant) => {
    for (let sample = 0; sample < synthesis.columns; sample++) {
      cycles.forEach((_, axis) => {
        instant.displacement[axis][0] = displacements.get(axis, sample);
        instant.velocity[axis][0] = velocities.get(axis, sample);
      });
      law.advance(instant);
      cycles.forEach(({ force, limit, state }, axis) => {
        force[sample] = instant.force[axis][0];
        limit[sample] = instant.limit[axis];
        state[sample] = instant.state[axis];
      });
    }
  });

  const forces = multiply(Matrix.fromRows(cycles.map(({ force }) => force)), analysis);
  cycles.forEach((cycle, axis) => (cycle.forceHarmonics = polar(basis, forces.row(axis))));
  return { cycles, forces };
}
