import { atHarmonic } from "../../model/by-harmonic.ts";
import type { ModelWheel } from "../../model/model.ts";
import { complexZeros, product, type ComplexMatrix } from "../../numerics/complex-matrix.ts";
import { Matrix } from "../../numerics/matrix.ts";

/**
 * For each first harmonic of the model's DOFs, given as its real and imaginary column: a row for
 * each blade, over the sector's coordinates and its frontier.
 */
export function sectorMotions(
  wheel: ModelWheel,
  harmonics: readonly Matrix[],
): Required<ComplexMatrix>[] {
  const coordinates = wheel.sector.mass.rows;
  const part = (column: number): Matrix =>
    Matrix.build(harmonics[0].rows, harmonics.length, (dof, i) => harmonics[i].get(dof, column));
  const all = { real: part(0), imaginary: part(1) };
  const motions = harmonics.map(() => complexZeros(wheel.blades, coordinates));
  for (let blade = 0; blade < wheel.blades; blade++) {
    const { real, imaginary } = product(atHarmonic(wheel.sectorMap(blade), 1), all);
    motions.forEach((motion, i) => {
      for (let coordinate = 0; coordinate < coordinates; coordinate++) {
        motion.real.set(blade, coordinate, real.get(coordinate, i));
        motion.imaginary.set(blade, coordinate, imaginary?.get(coordinate, i) ?? 0);
      }
    });
  }
  return motions;
}
