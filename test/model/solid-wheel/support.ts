import { assembleStiffness, assembleStressStiffness } from "../../../src/fem/assemble.ts";
import { factorStiffness } from "../../../src/fem/craig-bampton.ts";
import { cyclicTie } from "../../../src/fem/cyclic-tie.ts";
import { gyroscopicMatrix, spinStiffnessMatrix } from "../../../src/fem/inertia.ts";
import { structureSchema } from "../../../src/model/structures.ts";
import { assemblePart } from "../../../src/model/structures/solid-wheel/components.ts";
import type { SolidWheel } from "../../../src/model/structures/solid-wheel/parameters.ts";
import { meshSector } from "../../../src/model/structures/solid-wheel/sector-mesh.ts";
import { tie } from "../../../src/model/wheel/cyclic.ts";
import type { Sector } from "../../../src/model/wheel/sector.ts";
import { Matrix } from "../../../src/numerics/matrix.ts";
import {
  applySparse,
  congruence,
  sparseSum,
  transposed,
} from "../../../src/numerics/sparse/algebra.ts";
import { lowestModes } from "../../../src/numerics/sparse/lanczos.ts";
import { solveSparse } from "../../../src/numerics/sparse/sparse-cholesky.ts";
import { toSparse, type SparseMatrix } from "../../../src/numerics/sparse/sparse-matrix.ts";
import { finish, type Work } from "../../../src/numerics/work.ts";
import { fillIn, optionOf } from "../../../src/study/edits/blank.ts";

export const SHROUD = { type: "solid", thickness: 0.003, width: 0.034, angleDeg: 20 };

/** The typical wheel, with some fields of its groups changed. It is not yet checked. */
export function draftWheel(changes: Record<string, unknown> = {}) {
  const kind = "solid-wheel";
  const wheel = fillIn(optionOf(structureSchema, kind).shape, { kind }) as Record<string, object>;
  for (const [key, value] of Object.entries(changes)) {
    Object.assign(wheel, {
      [key]: typeof value === "object" ? { ...wheel[key], ...value } : value,
    });
  }
  return wheel;
}

export const wheelWith = (changes: Record<string, unknown> = {}) =>
  structureSchema.parse(draftWheel(changes)) as SolidWheel;

export function run<Result>(work: Work<unknown, Result>): Result {
  return finish(work as Work<never, Result>);
}

/** In Hz. Where the real and imaginary parts are both unknowns, each eigenvalue comes twice. */
function frequenciesOf(stiffness: SparseMatrix, mass: SparseMatrix, count: number, parts: number) {
  const factor = finish(factorStiffness(stiffness));
  const { values } = finish(lowestModes(factor, mass, { count: parts * count, tolerance: 1e-4 }));
  return [...values].filter((_, i) => i % parts === 0).map((v) => Math.sqrt(v) / (2 * Math.PI));
}

/** Without Coriolis forces. The speed is in rad/s. */
export function reducedFrequencies(
  sector: Sector,
  blades: number,
  diameters: number,
  speed: number,
  count: number,
) {
  const realForm = (matrix: Matrix) => {
    const { real, imaginary = new Matrix(real.rows, real.rows) } = tie(
      sector,
      matrix,
      diameters,
      blades,
    );
    const n = real.rows;
    const entry = (i: number, j: number) =>
      i < n === j < n ? real.get(i % n, j % n) : Math.sign(i - j) * imaginary.get(i % n, j % n);
    return finish(toSparse(Matrix.build(2 * n, 2 * n, entry)));
  };
  const stiffness = finish(
    sparseSum([1, realForm(sector.stiffness)], [speed ** 2, realForm(sector.spinStiffness!)]),
  );
  return frequenciesOf(stiffness, realForm(sector.mass), count, 2);
}

/** The whole mesh of a sector, with nothing reduced. */
export function unreduced(wheel: SolidWheel) {
  const mesh = meshSector(wheel);
  const part = finish(assemblePart(mesh, wheel.material));
  const partsAt = (diameters: number) =>
    finish(cyclicTie(mesh.positions.length / 3, mesh.boundary, diameters * mesh.boundary.pitch));
  const [map] = partsAt(0);
  const factor = finish(factorStiffness(finish(congruence(part.stiffness, [map]))));
  /** Under the same loads on every sector. */
  const deflect = (loads: Matrix) => {
    const tied = finish(solveSparse(factor, finish(applySparse(transposed(map), loads))));
    return finish(applySparse(map, tied));
  };
  const stretch = deflect(part.centrifugalLoad).data;
  const stress = finish(assembleStressStiffness(mesh, wheel.material, stretch));
  const spinStiffness = finish(spinStiffnessMatrix(part.nodalMass, stress));
  /** With `deflected`, the elastic stiffness is that of the shape that the speed has given it. */
  const frequencies = (diameters: number, speed: number, count: number, deflected = false) => {
    const positions = mesh.positions.map((x, dof) => x + speed ** 2 * stretch[dof]);
    const elastic = deflected
      ? finish(assembleStiffness({ ...mesh, positions }, wheel.material))
      : part.stiffness;
    const parts = partsAt(diameters);
    const stiffness = finish(sparseSum([1, elastic], [speed ** 2, spinStiffness]));
    const [k, m] = [stiffness, part.mass].map((matrix) => finish(congruence(matrix, parts)));
    return frequenciesOf(k, m, count, parts.length);
  };
  const bladeStiffness = () => finish(assembleStiffness(mesh.blade, wheel.material));
  const gyroscopic = () => finish(gyroscopicMatrix(part.nodalMass));
  return { mesh, stretch, deflect, frequencies, bladeStiffness, gyroscopic };
}
