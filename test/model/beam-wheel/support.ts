import { findExample } from "../../../src/examples/examples.ts";
import { LuFactorization } from "../../../src/numerics/lu.ts";
import { beamSector } from "../../../src/model/structures/beam-wheel/beam-sector.ts";
import { structureSchema } from "../../../src/model/structures.ts";
import { parametersSchema } from "../../../src/model/structures/beam-wheel/parameters.ts";
import { naturalModes } from "../../../src/model/natural-modes.ts";
import { Matrix } from "../../../src/numerics/matrix.ts";
import { multiply } from "../../../src/numerics/multiply.ts";

export const typical = findExample("beam-wheel").study.structure;
export const steel = typical.material;

export function changed(changes) {
  const merged = Object.entries(changes).map(([key, value]) => [
    key,
    typeof value === "object" ? { ...typical[key], ...value } : value,
  ]);
  return { ...typical, ...Object.fromEntries(merged) };
}

export const wheelWith = (changes) => structureSchema.parse(changed(changes));

/** Without the checks of geometry, so that a test may shrink a part to nothing. */
export const sectorWith = (changes) => beamSector(parametersSchema.parse(changed(changes)));

/** In rad/s, without Coriolis forces. The complex wave is written as twice as many real numbers. */
export function frequencies(sector, { speed = 0, phase = 0 } = {}) {
  const { size, frontier } = sector;
  const [cos, sin] = [Math.cos(phase), Math.sin(phase)];
  const parts =
    phase === 0
      ? [[[1], [1]]]
      : [
          [
            [1, 0],
            [cos, -sin],
          ],
          [
            [0, 1],
            [sin, cos],
          ],
        ];
  const maps = parts.map(([own, next]) =>
    Matrix.build(size + frontier, parts.length * size, (row, column) =>
      row % size === column % size ? (row < size ? own : next)[Math.floor(column / size)] : 0,
    ),
  );
  const folded = (matrix) =>
    maps
      .map((map) => multiply(map.transposed(), multiply(matrix, map)))
      .reduce((a, b) => Matrix.build(a.rows, a.columns, (i, j) => a.get(i, j) + b.get(i, j)));
  const stiffness = Matrix.build(
    size + frontier,
    size + frontier,
    (i, j) => sector.stiffness.get(i, j) + speed ** 2 * sector.spinStiffness.get(i, j),
  );
  return naturalModes(folded(stiffness), folded(sector.mass))
    .filter((_, mode) => mode % parts.length === 0)
    .map(({ frequency }) => frequency);
}

/** The deflection of a wheel whose sectors all carry the same load. */
export function deflection({ size, frontier, stiffness }, load) {
  const tied = new Matrix(size, size);
  const motion = new Float64Array(size);
  for (let i = 0; i < size + frontier; i++) {
    motion[i % size] += load[i] ?? 0;
    for (let j = 0; j < size + frontier; j++) tied.add(i % size, j % size, stiffness.get(i, j));
  }
  const factors = new LuFactorization(size);
  factors.factor(tied);
  factors.solve(motion);
  return motion;
}

export function unitLoad(sector, dof) {
  const load = new Float64Array(sector.size);
  for (const [coordinate, weight] of sector.dofs.get(dof)) load[coordinate] = weight;
  return load;
}

export const valueOf = (sector, dof, motion) =>
  sector.dofs.get(dof).reduce((sum, [coordinate, weight]) => sum + weight * motion[coordinate], 0);

export const errorOf = (value, exact) => Math.abs(value / exact - 1);
