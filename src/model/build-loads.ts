import { Matrix } from "../numerics/matrix.ts";
import { addScaled, dot } from "../numerics/vector.ts";
import { combineDirections, type Direction } from "../parameters/direction.ts";
import { atHarmonic, type ByHarmonic } from "./by-harmonic.ts";
import type { Frame } from "./frame.ts";
import { buildExcitation, type LoadSpec, type Signal } from "./loads.ts";
import type { ModelLoad } from "./model.ts";
import { onSector, sectorsOf } from "./ring.ts";
import type { Structure } from "./structure.ts";

/** Where a load acts: once, or on each of the first `blades` sectors. */
export function loadDirections(spec: LoadSpec, structure: Structure, blades: number): Direction[] {
  const pattern = buildExcitation(spec).direction ?? structure.translation;
  return sectorsOf(structure.ring, [pattern])
    .slice(0, blades)
    .map((sector) => onSector(structure.ring, pattern, sector));
}

/** A force that is repeated around a ring travels as a wave of the engine order. */
function forces(signal: Signal, map: ByHarmonic, { ring }: Structure): ModelLoad[] {
  const { real, imaginary } = atHarmonic(map, signal.harmonic);
  const lag = ring ? (2 * Math.PI * signal.harmonic * ring.engineOrder) / ring.sectors : 0;
  const loads = (rows: Matrix, lead: number): ModelLoad[] =>
    Array.from({ length: rows.rows }, (_, sector) => ({
      ...signal,
      phase: signal.phase - lag * sector + lead,
      distribution: rows.row(sector),
    }));
  // A complex row w loads the coordinates with its conjugate.
  return [...loads(real, 0), ...(imaginary ? loads(imaginary, -Math.PI / 2) : [])];
}

/** Base motion is refused for a reduced wheel, so here the named DOFs are the coordinates. */
function baseInertia(
  signal: Signal,
  frame: Frame,
  carriedDofs: Direction,
  absoluteOutputs: readonly Direction[],
): ModelLoad {
  const carried = atHarmonic(frame.rows([carriedDofs]), 0).real.data;
  const times = (matrix: ByHarmonic): Float64Array => {
    const { real } = atHarmonic(matrix, 0);
    return Float64Array.from({ length: real.rows }, (_, row) => dot(real.row(row), carried));
  };
  const carriedOutputs = times(frame.rows(absoluteOutputs));
  return { ...signal, distribution: times(frame.mass), carriedOutputs };
}

/** `absoluteOutputs` has an entry for each output, empty unless it includes the base's motion. */
export function buildLoads(
  spec: LoadSpec,
  structure: Structure,
  frame: Frame,
  absoluteOutputs: readonly Direction[],
): ModelLoad[] {
  const { direction, signal, movesBase } = buildExcitation(spec);
  const isOneSector = !(frame.mass instanceof Matrix);
  const directions = loadDirections(spec, structure, isOneSector ? 1 : Infinity);
  if (!movesBase) return forces(signal, frame.rows(directions), structure);
  const carried = combineDirections(...directions.map((each): [number, Direction] => [1, each]));
  const load = baseInertia(signal, frame, carried, absoluteOutputs);
  if (frame.supportInertia && !direction) addScaled(load.distribution, 1, frame.supportInertia);
  return [load];
}
