/**
 * The contact forces' harmonics by alternating frequency and time: sample the motion, march each
 * law along the samples, and transform the forces back.
 *
 * The Jacobian is exact because each sample carries its derivatives through the march. The moving
 * instants of transition add nothing, as the force is continuous there (Borrajo 2006, Eq. 10).
 */
import type { ContactInstant, ContactLaw } from "../../contact/law.ts";
import { countCoordinates, type ModelContact } from "../../model/model.ts";
import { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import { isHalfWaveSymmetric } from "./choose-basis.ts";
import type { FourierBasis } from "./fourier-basis.ts";
import { PeriodicMarch } from "./periodic-march.ts";

/** What contacts with the same number of coordinates share. */
interface Workspace {
  values: PeriodicMarch;
  /** Its duals are [value, ∂/∂(each coefficient of each coordinate), ∂/∂ω]. */
  derivatives: PeriodicMarch;
  /** For each coordinate, the force's dual at each sample. */
  forceDuals: Matrix[];
  harmonicDuals: Matrix;
}

export class ContactForces {
  /** A row for each local coordinate. */
  readonly forces: Matrix;
  /** ∂forces/∂ω, as of the last `linearise`. */
  readonly frequencySlopes: Matrix;
  /** For each contact, ∂(its rows of forces)/∂(its rows of motion), both read row by row. */
  readonly jacobians: Matrix[];

  protected laws: readonly ContactLaw[];
  private readonly contacts: readonly ModelContact[];
  private readonly basis: FourierBasis;
  private readonly synthesis: Matrix;
  private readonly analysis: Matrix;
  private readonly analysisByRow: Matrix;
  /** The derivative of each sample by each coefficient: of x, and of dx/dθ. */
  private readonly displacementSeeds: Matrix;
  private readonly rateSeeds: Matrix;
  private readonly rateCoefficients: Matrix;
  private readonly displacementSamples: Matrix;
  private readonly rateSamples: Matrix;
  private readonly forceSamples: Matrix;
  private readonly workspaces = new Map<number, Workspace>();
  private readonly usesVelocity: boolean;
  /** Whether half a period tells all. */
  private readonly mirrored: boolean;

  constructor(contacts: readonly ModelContact[], basis: FourierBasis, samples: number) {
    const coordinates = countCoordinates(contacts);
    this.laws = contacts.map(({ law }) => law);
    this.contacts = contacts;
    this.basis = basis;
    this.forces = basis.zeros(coordinates);
    this.frequencySlopes = basis.zeros(coordinates);
    this.jacobians = contacts.map((contact) => {
      const size = contact.coordinates.length * basis.columns;
      return new Matrix(size, size);
    });
    const harmonics = basis.terms.map(({ harmonic }) => harmonic);
    this.mirrored = isHalfWaveSymmetric(contacts, harmonics, samples);
    const marched = this.mirrored ? samples / 2 : samples;
    this.synthesis = basis.synthesis(samples, marched);
    this.analysis = basis.analysis(samples, marched);
    this.analysisByRow = this.analysis.transposed();
    this.displacementSeeds = this.synthesis.transposed();
    this.rateSeeds = basis.differentiate(this.displacementSeeds, -1);
    this.rateCoefficients = basis.zeros(coordinates);
    this.displacementSamples = new Matrix(coordinates, marched);
    this.rateSamples = new Matrix(coordinates, marched);
    this.forceSamples = new Matrix(coordinates, marched);
    this.usesVelocity = contacts.some(({ law }) => law.usesVelocity);
  }

  /** Updates `forces`. */
  evaluate(motion: Matrix, omega: number): void {
    this.sample(motion);
    this.contacts.forEach(({ offset, coordinates }, index) => {
      const law = this.laws[index];
      this.workspace(coordinates.length).values.run(law, (instant) =>
        this.marchValues(law, instant, offset, omega),
      );
    });
    multiply(this.forceSamples, this.analysis, this.forces);
  }

  /** Updates `forces`, `frequencySlopes` and `jacobians`. */
  linearise(motion: Matrix, omega: number): void {
    this.sample(motion);
    this.contacts.forEach(({ offset, coordinates }, index) => {
      const law = this.laws[index];
      const { derivatives, forceDuals, harmonicDuals } = this.workspace(coordinates.length);
      derivatives.run(law, (instant) => this.marchDuals(law, instant, offset, omega, forceDuals));
      forceDuals.forEach((duals, axis) => {
        multiply(this.analysisByRow, duals, harmonicDuals);
        this.unpack(harmonicDuals, offset, axis, this.jacobians[index]);
      });
    });
  }

  private sample(motion: Matrix): void {
    multiply(motion, this.synthesis, this.displacementSamples);
    if (!this.usesVelocity) return;
    this.basis.differentiate(motion, 1, this.rateCoefficients);
    multiply(this.rateCoefficients, this.synthesis, this.rateSamples);
  }

  private marchValues(
    law: ContactLaw,
    instant: ContactInstant,
    offset: number,
    omega: number,
  ): void {
    const { displacement, velocity, force } = instant;
    const samples = this.synthesis.columns;
    const displacements = this.displacementSamples.data;
    const rates = this.rateSamples.data;
    const forces = this.forceSamples.data;
    for (let sample = 0; sample < samples; sample++) {
      for (let axis = 0; axis < force.length; axis++) {
        const at = (offset + axis) * samples + sample;
        displacement[axis][0] = displacements[at];
        if (law.usesVelocity) velocity[axis][0] = omega * rates[at];
      }
      law.advance(instant);
      for (let axis = 0; axis < force.length; axis++) {
        forces[(offset + axis) * samples + sample] = force[axis][0];
      }
    }
  }

  private marchDuals(
    law: ContactLaw,
    instant: ContactInstant,
    offset: number,
    omega: number,
    forceDuals: Matrix[],
  ): void {
    const { columns } = this.basis;
    const samples = this.synthesis.columns;
    const width = forceDuals[0].columns;
    const displacementSeeds = this.displacementSeeds.data;
    const rateSeeds = this.rateSeeds.data;
    for (let sample = 0; sample < samples; sample++) {
      const seeds = sample * columns;
      for (let axis = 0; axis < forceDuals.length; axis++) {
        const own = 1 + axis * columns;
        const displacement = instant.displacement[axis];
        displacement[0] = this.displacementSamples.get(offset + axis, sample);
        for (let j = 0; j < columns; j++) displacement[own + j] = displacementSeeds[seeds + j];
        if (!law.usesVelocity) continue;
        const velocity = instant.velocity[axis];
        const rate = this.rateSamples.get(offset + axis, sample);
        velocity[0] = omega * rate;
        for (let j = 0; j < columns; j++) velocity[own + j] = omega * rateSeeds[seeds + j];
        velocity[width - 1] = rate;
      }
      law.advance(instant);
      for (let axis = 0; axis < forceDuals.length; axis++) {
        const force = instant.force[axis];
        const record = forceDuals[axis].data;
        for (let j = 0; j < width; j++) record[sample * width + j] = force[j];
      }
    }
  }

  /** Sorts the duals of one coordinate's force harmonics into values and derivatives. */
  private unpack(duals: Matrix, offset: number, axis: number, jacobian: Matrix): void {
    for (let column = 0; column < duals.rows; column++) {
      this.forces.set(offset + axis, column, duals.get(column, 0));
      this.frequencySlopes.set(offset + axis, column, duals.get(column, duals.columns - 1));
      for (let j = 0; j < jacobian.columns; j++) {
        jacobian.set(axis * duals.rows + column, j, duals.get(column, 1 + j));
      }
    }
  }

  private workspace(coordinates: number): Workspace {
    const existing = this.workspaces.get(coordinates);
    if (existing) return existing;
    const width = coordinates * this.basis.columns + 2;
    const samples = this.synthesis.columns;
    const created = {
      values: new PeriodicMarch(coordinates, 1, this.mirrored),
      derivatives: new PeriodicMarch(coordinates, width, this.mirrored),
      forceDuals: Array.from({ length: coordinates }, () => new Matrix(samples, width)),
      harmonicDuals: new Matrix(this.basis.columns, width),
    };
    this.workspaces.set(coordinates, created);
    return created;
  }
}
