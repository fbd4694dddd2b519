import type { ModelContact } from "../model/model.ts";
import { toDegrees } from "../numerics/angles.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import type { Analysis } from "./analysis.ts";
import { energyPerCycle } from "./harmonic-balance/energy.ts";
import { FourierBasis } from "./harmonic-balance/fourier-basis.ts";
import { LoadHarmonics } from "./harmonic-balance/load-harmonics.ts";
import { PeriodicMarch } from "./harmonic-balance/periodic-march.ts";
import type { ContactDetails, CoordinateCycle, Harmonic, PointDetails } from "./point-details.ts";
import type { Point } from "./result.ts";

/** A period of the point's motion, and the transforms to and from its samples. */
interface Period {
  basis: FourierBasis;
  omega: number;
  synthesis: Matrix;
  analysis: Matrix;
}

function polar(basis: FourierBasis, coefficients: Float64Array): Harmonic[] {
  return basis.terms.map(({ harmonic, column }) => {
    if (harmonic === 0) return { amplitude: coefficients[column], phaseDeg: 0 };
    const [real, imaginary] = coefficients.subarray(column);
    return {
      amplitude: Math.hypot(real, imaginary),
      phaseDeg: toDegrees(Math.atan2(imaginary, real)),
    };
  });
}

function describeContact(contact: ModelContact, allMotion: Matrix, period: Period): ContactDetails {
  const { name, source, blade, point, law, offset, coordinates } = contact;
  const { basis, omega, synthesis, analysis } = period;
  const motion = Matrix.fromRows(coordinates.map((_, axis) => allMotion.row(offset + axis)));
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
  const dissipatedEnergy = energyPerCycle(basis, forces, motion);
  return { name, source, blade, point, dissipatedEnergy, coordinates: cycles };
}

export function describePoint(
  { model, samples }: Analysis,
  { harmonics, frequency }: Point,
  radiansPerUnit: number,
): PointDetails {
  const columns = (harmonics?.length ?? 0) / model.dofs.length;
  if (!harmonics || columns % 2 !== 1) {
    throw new RangeError("The point must come, with its harmonics, from a run of the same study.");
  }
  const basis = FourierBasis.complete((columns - 1) / 2);
  const omega = frequency * radiansPerUnit;
  const motion = new Matrix(model.dofs.length, columns, harmonics);
  const period = {
    basis,
    omega,
    synthesis: basis.synthesis(samples),
    analysis: basis.analysis(samples),
  };
  const contactMotion = multiply(model.contactMap, motion);
  const contacts = model.contacts.map((contact) => describeContact(contact, contactMotion, period));

  const loads = basis.zeros(motion.rows);
  new LoadHarmonics(model.loads, basis).addTo(loads.data, 1, omega);
  const work = (forces: Matrix): number => energyPerCycle(basis, forces, motion);
  return {
    frequency,
    dofs: model.dofs.map((name, dof) => ({ name, harmonics: polar(basis, motion.row(dof)) })),
    contacts,
    energy: {
      input: work(loads),
      // A stiffness that is not symmetric does work too.
      structure:
        work(multiply(model.damping, basis.differentiate(motion, omega))) +
        work(multiply(model.lossStiffness, basis.quadrature(motion))) +
        work(multiply(model.stiffness, motion)),
      contacts: contacts.reduce((sum, { dissipatedEnergy }) => sum + dissipatedEnergy, 0),
    },
  };
}
