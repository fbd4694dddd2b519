import type { ContactSpec } from "../contact/contacts.ts";
import { isPositiveSemidefinite } from "../numerics/eigen.ts";
import { findAsymmetry, isZero } from "../numerics/matrix-properties.ts";
import { Matrix } from "../numerics/matrix.ts";
import { addScaled, dot } from "../numerics/vector.ts";
import type { Direction } from "../parameters/direction.ts";
import { StudyError } from "../parameters/study-error.ts";
import { lossStiffness, viscousDamping, type DampingSpec } from "./damping.ts";
import { layOutContacts, layOutOutputs } from "./layout.ts";
import { buildExcitation, type LoadSpec } from "./loads.ts";
import type { Model, ModelLoad } from "./model.ts";
import type { OutputSpec } from "./outputs.ts";
import { onSector, sectorsOf } from "./ring.ts";
import type { Structure, StructureMatrices } from "./structure.ts";
import { buildStructure, type StructureSpec } from "./structures.ts";

/** The part of a validated study that describes the physical system. */
export interface ModelSpec {
  structure: StructureSpec;
  damping: DampingSpec;
  contacts: ContactSpec[];
  loads: LoadSpec[];
  outputs: OutputSpec[];
}

function directionMap({ dofs }: Structure, directions: readonly Direction[]): Matrix {
  const map = new Matrix(directions.length, dofs.length);
  directions.forEach((direction, row) => {
    for (const [dof, weight] of Object.entries(direction)) map.set(row, dofs.indexOf(dof), weight);
  });
  return map;
}

function checkMass(mass: Matrix): void {
  const path = ["structure", "mass"];
  const asymmetry = findAsymmetry(mass);
  if (asymmetry) {
    const [row, column] = asymmetry;
    throw StudyError.at(
      [...path, row, column],
      `differs from mass[${column}][${row}]. Give both triangles of the symmetric matrix.`,
    );
  }
  if (isZero(mass))
    throw StudyError.at(["structure"], "has no mass. Give at least one DOF a mass.");
  if (!isPositiveSemidefinite(mass)) {
    throw StudyError.at(
      path,
      "gives some motion a negative mass. Check the entries off the diagonal: they are too large.",
    );
  }
}

/** A force that is repeated around a ring travels as a wave of the engine order. */
function buildLoads(
  spec: LoadSpec,
  structure: Structure,
  { mass, supportInertia }: StructureMatrices,
  absoluteOutputs: Matrix,
): ModelLoad[] {
  const { ring, translation } = structure;
  const { direction, signal, movesBase } = buildExcitation(spec);
  const pattern = direction ?? translation;
  const sectors = sectorsOf(ring, [pattern]);
  const shapes = directionMap(
    structure,
    sectors.map((sector) => onSector(ring, pattern, sector)),
  );
  if (!movesBase) {
    const lag = ring ? (2 * Math.PI * signal.harmonic * ring.engineOrder) / ring.sectors : 0;
    return sectors.map((sector = 0) => ({
      ...signal,
      phase: signal.phase - lag * sector,
      distribution: shapes.row(sector),
    }));
  }
  const carried = new Float64Array(mass.rows);
  sectors.forEach((_, row) => addScaled(carried, 1, shapes.row(row)));
  const times = (matrix: Matrix): Float64Array =>
    Float64Array.from({ length: matrix.rows }, (_, row) => dot(matrix.row(row), carried));
  const distribution = times(mass);
  if (supportInertia && !direction) addScaled(distribution, 1, supportInertia);
  return [{ ...signal, distribution, carriedOutputs: times(absoluteOutputs) }];
}

export function buildModel(spec: ModelSpec): Model {
  const structure = buildStructure(spec.structure);
  const matrices = structure.assemble?.();
  if (!matrices) throw StudyError.at(["structure"], "cannot be assembled.");
  checkMass(matrices.mass);
  const { contacts } = layOutContacts(structure, spec.contacts);
  const outputs = layOutOutputs(structure, spec.outputs);
  const absoluteOutputs = directionMap(
    structure,
    outputs.map(({ frame, direction }) => (frame === "absolute" ? direction : {})),
  );
  return {
    dofs: structure.dofs,
    mass: matrices.mass,
    damping: viscousDamping(matrices, spec.damping),
    stiffness: matrices.stiffness,
    lossStiffness: lossStiffness(matrices, spec.damping),
    contacts,
    contactMap: directionMap(
      structure,
      contacts.flatMap(({ coordinates }) => coordinates.map(({ direction }) => direction)),
    ),
    loads: spec.loads.flatMap((load) => buildLoads(load, structure, matrices, absoluteOutputs)),
    outputs: outputs.map(({ name }) => name),
    outputMap: directionMap(
      structure,
      outputs.map(({ direction }) => direction),
    ),
  };
}
