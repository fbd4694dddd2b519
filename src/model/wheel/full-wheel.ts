import { Matrix } from "../../numerics/matrix.ts";
import type { Frame } from "../frame.ts";
import { assembleRing, placeOnWheel } from "./assemble-ring.ts";
import { termsOf, tiedLoad } from "./cyclic.ts";
import type { Sector } from "./sector.ts";

/** Every coordinate of every sector. It uses no symmetry, which makes it the test of the others. */
export function fullWheelFrame(sector: Sector, deviations: readonly number[]): Frame {
  const blades = deviations.length;
  const size = blades * sector.size;
  const ones = deviations.map(() => 1);
  const around = (matrix: Matrix): Matrix => assembleRing(sector, matrix, ones);
  const place = (blade: number, i: number): number => placeOnWheel(sector.size, blades, blade, i);
  const load = sector.centrifugalLoad && tiedLoad(sector, sector.centrifugalLoad);
  return {
    dofs: Array.from({ length: size }, (_, i) => `coordinate ${i + 1}`),
    mass: around(sector.mass),
    stiffness: assembleRing(sector, sector.bladeStiffness, deviations, around(sector.stiffness)),
    spinStiffness: sector.spinStiffness && around(sector.spinStiffness),
    gyroscopic: sector.gyroscopic && around(sector.gyroscopic),
    centrifugalLoad: load && new Float64Array(size).map((_, i) => load[i % sector.size]),
    rows(directions) {
      const map = new Matrix(directions.length, size);
      for (const { row, blade, coordinate, weight } of termsOf(sector, directions)) {
        map.add(row, place(blade, coordinate), weight);
      }
      return map;
    },
    wheel: {
      sector,
      blades,
      highestFrequency: Infinity,
      sectorMap: (blade) =>
        Matrix.build(sector.mass.rows, size, (i, column) => Number(column === place(blade, i))),
    },
  };
}
