/** Changes to a structure's DOFs, which the contacts, loads and outputs follow. */
import { buildStructure, type StructureSpec } from "../../model/structures.ts";
import type { Study } from "../schema.ts";
import { unusedName } from "./blank.ts";
import { mapDofs } from "./directions.ts";
import type { Edited } from "./edited.ts";

export type StructureOf<Kind> = Extract<StructureSpec, { kind: Kind }>;
type Matrices = StructureOf<"matrices">;
type Rows = number[][];

export function renameDof(study: Study, old: string, name: string): Study {
  const rename = (dof: string): string => (dof === old ? name : dof);
  const structure = { ...study.structure };
  if (structure.kind === "matrices") structure.dofs = structure.dofs.map(rename);
  if (structure.kind === "masses") {
    structure.masses = structure.masses.map((mass) => ({ ...mass, name: rename(mass.name) }));
    structure.springs = structure.springs.map((spring) => ({
      ...spring,
      from: rename(spring.from),
      to: rename(spring.to),
    }));
  }
  return mapDofs({ ...study, structure }, rename);
}

/** Whatever stood on a node stays in its place along the beam, or moves to the nearest free node. */
export function remeshBeam(study: Study, beam: StructureOf<"beam">, elements: number): Edited {
  const structure = { ...beam, elements };
  const before = buildStructure(beam).dofs;
  const after = buildStructure(structure).dofs;
  const nodeOf = (dof: string): number => Number(dof.slice(1));
  const moved = new Set<string>();
  const changed = mapDofs({ ...study, structure }, (dof) => {
    const offset = (other: string): number =>
      Math.abs(nodeOf(other) * beam.elements - nodeOf(dof) * elements);
    const alike = after.filter((other) => other[0] === dof[0]);
    const nearest = alike.sort((a, b) => offset(a) - offset(b)).at(0);
    if (!before.includes(dof) || nearest === undefined) return dof;
    const share = (name: string, count: number): string =>
      `${Number(((100 * nodeOf(name)) / count).toFixed(1))}%`;
    if (offset(nearest) > 0) {
      moved.add(
        `${dof} at ${share(dof, beam.elements)} of the length is now ` +
          `${nearest} at ${share(nearest, elements)}.`,
      );
    }
    return nearest;
  });
  const notes = [...moved].slice(0, 5);
  if (study.loads.some((load) => load.kind === "base" && load.direction)) {
    notes.push("Check the direction of the base motion, which lists the old nodes only.");
  }
  return { study: changed, note: notes.join(" ") || undefined };
}

function mapMatrices(structure: Matrices, change: (rows: Rows, key: string) => Rows): Matrices {
  return {
    ...structure,
    mass: change(structure.mass, "mass"),
    stiffness: change(structure.stiffness, "stiffness"),
    ...(structure.damping && { damping: change(structure.damping, "damping") }),
  };
}

function namesFor(dofs: readonly string[], size: number): string[] {
  const names = dofs.slice(0, size);
  while (names.length < size) names.push(unusedName(`x${names.length + 1}`, names));
  return names;
}

/** The new DOF is coupled to nothing, and repeats the last one's diagonal entries. */
export function addMatrixDof(structure: Matrices): Matrices {
  const grown = mapMatrices(structure, (rows) => [
    ...rows.map((row) => [...row, 0]),
    [...rows.map(() => 0), rows.at(-1)?.at(-1) ?? 0],
  ]);
  return { ...grown, dofs: namesFor(structure.dofs, structure.dofs.length + 1) };
}

export function removeMatrixDof(structure: Matrices, index: number): Matrices {
  const shrunk = mapMatrices(structure, (rows) =>
    rows.toSpliced(index, 1).map((row) => row.toSpliced(index, 1)),
  );
  return { ...shrunk, dofs: structure.dofs.toSpliced(index, 1) };
}

/** A matrix of another size sets the number of DOFs. The others are then wrong until replaced. */
export function withMatrix(structure: Matrices, key: string, rows: Rows): Matrices {
  return { ...structure, [key]: rows, dofs: namesFor(structure.dofs, rows.length) };
}
