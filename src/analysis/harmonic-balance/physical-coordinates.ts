/** The DOFs themselves, scaled. Any matrices will do, at the price of an LU for each harmonic. */
import { addAcrossContacts, coordinateValues } from "../../model/linearise.ts";
import type { Model } from "../../model/model.ts";
import { LuFactorization } from "../../numerics/lu.ts";
import { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import { StudyError } from "../../parameters/study-error.ts";
import { matrixOperator, NUDGE, type Coordinates, type Receptance } from "./coordinates.ts";
import type { FourierBasis, Term } from "./fourier-basis.ts";

interface ScaledStructure {
  mass: Matrix;
  damping: Matrix;
  /** With the stuck contacts' springs, which hold the bodies that nothing else does. */
  stiffness: Matrix;
  lossStiffness: Matrix;
  /** The stiffness that the nudge is a share of when nothing moves. */
  holding: Matrix;
  contactMap: Matrix;
  springs: Float64Array;
}

/** One harmonic's Z = A + iB, factorised in the real form [A −B; B A]. */
class HarmonicBlock {
  readonly real: Matrix;
  readonly imaginary: Matrix;
  private readonly structure: ScaledStructure;
  private readonly term: Term;
  private readonly lu: LuFactorization;
  /** Z⁻¹Wᵀ, with the imaginary parts below the real ones. */
  private readonly responses: Matrix;
  private readonly vector: Float64Array;
  private factorised = false;

  constructor(structure: ScaledStructure, term: Term) {
    const { rows: contacts, columns: dofs } = structure.contactMap;
    const size = term.harmonic === 0 ? dofs : 2 * dofs;
    this.structure = structure;
    this.term = term;
    this.real = new Matrix(contacts, contacts);
    this.imaginary = new Matrix(contacts, contacts);
    this.lu = new LuFactorization(size);
    this.responses = new Matrix(size, contacts);
    this.vector = new Float64Array(size);
  }

  /** `work` is shared by all harmonics, and has room for the real form. */
  update(omega: number, selfExcitation: number, work: Float64Array, loads: Matrix): boolean {
    const { lu, responses } = this;
    const { contactMap } = this.structure;
    if (this.term.harmonic === 0 && this.factorised) return true;
    const matrix = new Matrix(lu.size, lu.size, work.subarray(0, lu.size ** 2));
    this.assemble(this.term.harmonic * omega, selfExcitation, matrix);
    this.factorised = lu.factor(matrix);
    if (!this.factorised) return false;

    responses.data.fill(0).set(loads.data);
    lu.solveMany(responses);
    const half = (index: number): Matrix => {
      const { rows, columns, data } = loads;
      const start = index * data.length;
      return new Matrix(rows, columns, responses.data.subarray(start, start + data.length));
    };
    multiply(contactMap, half(0), this.real);
    if (this.term.harmonic > 0) multiply(contactMap, half(1), this.imaginary);
    return true;
  }

  respond(forces: Matrix): void {
    const { vector } = this;
    const { rows } = forces;
    const { column } = this.term;
    for (let i = 0; i < vector.length; i++) {
      vector[i] = i < rows ? forces.get(i, column) : forces.get(i - rows, column + 1);
    }
    this.lu.solve(vector);
    for (let i = 0; i < vector.length; i++) {
      if (i < rows) forces.set(i, column, vector[i]);
      else forces.set(i - rows, column + 1, vector[i]);
    }
  }

  influenceOn(weights: Matrix, influence: Matrix): void {
    const { responses } = this;
    const { harmonic, column } = this.term;
    for (let contact = 0; contact < influence.rows; contact++) {
      let real = 0;
      let imaginary = 0;
      for (let dof = 0; dof < weights.rows; dof++) {
        const inPhase = responses.get(dof, contact);
        real += inPhase * weights.get(dof, column);
        if (harmonic === 0) continue;
        const lag = responses.get(weights.rows + dof, contact);
        real += lag * weights.get(dof, column + 1);
        imaginary += inPhase * weights.get(dof, column + 1) - lag * weights.get(dof, column);
      }
      influence.set(contact, column, real);
      if (harmonic > 0) influence.set(contact, column + 1, imaginary);
    }
  }

  private assemble(frequency: number, selfExcitation: number, matrix: Matrix): void {
    const { mass, damping, stiffness, lossStiffness, holding } = this.structure;
    const size = mass.rows;
    const staticNudge = frequency === 0 ? NUDGE : 0;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        const inertia = frequency * frequency * mass.get(i, j);
        const real = stiffness.get(i, j) - inertia + staticNudge * holding.get(i, j);
        matrix.set(i, j, real);
        if (this.term.harmonic === 0) continue;
        const viscous = frequency * (damping.get(i, j) - selfExcitation * mass.get(i, j));
        const imaginary = lossStiffness.get(i, j) + viscous + NUDGE * inertia;
        matrix.set(i, size + j, -imaginary);
        matrix.set(size + i, j, imaginary);
        matrix.set(size + i, size + j, real);
      }
    }
  }
}

function directReceptance(structure: ScaledStructure, basis: FourierBasis): Receptance {
  const blocks = basis.terms.map((term) => new HarmonicBlock(structure, term));
  const work = new Float64Array(4 * structure.mass.data.length);
  const unitLoads = structure.contactMap.transposed();
  return {
    absorbed: structure.springs,
    betweenContacts: blocks,
    update: (omega, selfExcitation) =>
      blocks.every((block) => block.update(omega, selfExcitation, work, unitLoads)),
    respond: (forces) => blocks.forEach((block) => block.respond(forces)),
    influenceOn: (weights, influence) =>
      blocks.forEach((block) => block.influenceOn(weights, influence)),
  };
}

export function physicalCoordinates(model: Model, reference: number): Coordinates {
  const size = model.dofs.length;
  const springs = coordinateValues(model, ({ stuckStiffness }) => stuckStiffness);
  const dashpots = coordinateValues(model, ({ stuckDamping = 0 }) => stuckDamping);
  const acrossContacts = (values: Float64Array): Matrix =>
    addAcrossContacts(new Matrix(size, size), model.contactMap, values);
  const contactStiffness = acrossContacts(springs);
  const contactDamping = acrossContacts(dashpots);

  const scales = model.dofs.map((name, i) => {
    const own = Math.abs(model.stiffness.get(i, i)) + reference ** 2 * model.mass.get(i, i);
    const viscous = reference * (Math.abs(model.damping.get(i, i)) + contactDamping.get(i, i));
    const diagonal = own || contactStiffness.get(i, i) + viscous;
    if (diagonal > 0) return 1 / Math.sqrt(diagonal);
    throw StudyError.at(
      ["structure"],
      `leaves "${name}" undetermined: it has no mass, and no spring or closed contact holds it. ` +
        "Give it one, or remove it.",
    );
  });
  const scaled = (entry: (i: number, j: number) => number): Matrix =>
    Matrix.build(size, size, (i, j) => scales[i] * entry(i, j) * scales[j]);
  const structure: ScaledStructure = {
    mass: scaled((i, j) => model.mass.get(i, j)),
    damping: scaled((i, j) => model.damping.get(i, j)),
    stiffness: scaled((i, j) => model.stiffness.get(i, j) + contactStiffness.get(i, j)),
    lossStiffness: scaled((i, j) => model.lossStiffness.get(i, j)),
    holding: scaled(
      (i, j) =>
        reference ** 2 * model.mass.get(i, j) +
        reference * contactDamping.get(i, j) +
        contactStiffness.get(i, j),
    ),
    contactMap: Matrix.build(
      springs.length,
      size,
      (i, j) => model.contactMap.get(i, j) * scales[j],
    ),
    springs,
  };
  return {
    shapes: Matrix.build(size, size, (i, j) => (i === j ? scales[i] : 0)),
    mass: matrixOperator(structure.mass),
    damping: matrixOperator(structure.damping),
    stiffness: matrixOperator(scaled((i, j) => model.stiffness.get(i, j))),
    lossStiffness: matrixOperator(structure.lossStiffness),
    contactMap: structure.contactMap,
    receptance: (basis) => directReceptance(structure, basis),
  };
}
