import { Matrix } from "../../numerics/matrix.ts";
import type { Sector } from "./sector.ts";

/** Where a sector's coordinate stands among the whole wheel's; the frontier is the next one's. */
export function placeOnWheel(size: number, blades: number, blade: number, index: number): number {
  return (blade * size + index) % (blades * size);
}

/** The whole wheel's matrix from one of the sector's, times a factor for each blade. */
export function assembleRing(
  { size }: Sector,
  matrix: Matrix,
  factors: readonly number[],
  sum = new Matrix(size * factors.length, size * factors.length),
): Matrix {
  factors.forEach((factor, blade) => {
    const place = (index: number): number => placeOnWheel(size, factors.length, blade, index);
    for (let i = 0; i < matrix.rows; i++) {
      for (let j = 0; j < matrix.columns; j++) {
        sum.add(place(i), place(j), factor * matrix.get(i, j));
      }
    }
  });
  return sum;
}
