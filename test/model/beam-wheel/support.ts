import { beamSector } from "../../../src/model/structures/beam-wheel/beam-sector.ts";
import { structureSchema } from "../../../src/model/structures.ts";
import { parametersSchema } from "../../../src/model/structures/beam-wheel/parameters.ts";
import { naturalModes } from "../../../src/model/natural-modes.ts";
import { Matrix } from "../../../src/numerics/matrix.ts";
import { multiply } from "../../../src/numerics/multiply.ts";

export const steel = { youngsModulus: 210e9, poissonRatio: 0.3, density: 7850 };

export const typical = {
  kind: "beam-wheel",
  blades: 24,
  engineOrder: 5,
  material: steel,
  disk: {
    boreRadius: 0.05,
    outerRadius: 0.16,
    thickness: 0.02,
    rimDepth: 0.02,
    rimThickness: 0.036,
  },
  platform: {
    neckLength: 0.02,
    neckThickness: 0.008,
    neckWidth: 0.032,
    thickness: 0.004,
    width: 0.044,
  },
  aerofoil: {
    length: 0.11,
    rootChord: 0.04,
    tipChord: 0.034,
    rootThickness: 0.006,
    tipThickness: 0.003,
    staggerDeg: 20,
    twistDeg: 25,
  },
};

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
