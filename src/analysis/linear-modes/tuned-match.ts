/**
 * The modal assurance criterion of a wheel's modes φ against those of the tuned wheel, ψ:
 *
 *     MAC = Σ |ψᴴ M φ|² over the tuned modes of one frequency, all with a modal mass of 1.
 *
 * The sum is the MAC with the nearest blend of a pair, whose own orientation is arbitrary.
 */
import type { ModelWheel } from "../../model/model.ts";
import { adjoint, product } from "../../numerics/complex-matrix.ts";
import type { ComplexModes } from "../../numerics/gyroscopic-modes.ts";
import type { Matrix } from "../../numerics/matrix.ts";
import type { TunedMatch } from "../result.ts";
import { mainDiameter, spreadsOf } from "../wheel-motion/spread.ts";
import { modeAsHarmonic } from "./undamped-modes.ts";

const SAME_FREQUENCY = 1e-7;

/** The numbers of the modes, in runs of one frequency. */
function pairsOf({ frequencies }: ComplexModes): number[][] {
  const pairs: number[][] = [];
  frequencies.forEach((frequency, mode) => {
    const repeats = mode > 0 && frequency - frequencies[mode - 1] < SAME_FREQUENCY * frequency;
    if (repeats) pairs[pairs.length - 1].push(mode);
    else pairs.push([mode]);
  });
  return pairs;
}

/** `tunedModes` must reach a family beyond `modes`, and be in the same coordinates. */
export function matchTunedModes(
  modes: ComplexModes,
  tunedModes: ComplexModes,
  mass: Matrix,
  wheel: ModelWheel,
  radiansPerUnit: number,
): TunedMatch {
  const { real, imaginary } = product(
    product(modes.shapes, { real: mass }),
    adjoint(tunedModes.shapes),
  );
  const squared = (mode: number, tuned: number): number =>
    real.get(mode, tuned) ** 2 + (imaginary?.get(mode, tuned) ?? 0) ** 2;
  const pairs = pairsOf(tunedModes);
  const mac = Array.from(modes.frequencies, (_, mode) =>
    pairs.map((pair) =>
      Math.min(
        pair.reduce((sum, tuned) => sum + squared(mode, tuned), 0),
        1,
      ),
    ),
  );
  // The columns end with the last tuned mode that has a listed mode's number, or is nearest to one.
  const columns = Math.max(
    pairs.filter(([first]) => first < mac.length).length,
    ...mac.map((row) => row.indexOf(Math.max(...row)) + 1),
  );
  const shown = pairs.slice(0, columns);
  const shapes = shown.map(([first]) => modeAsHarmonic(tunedModes, first));
  const spreads = spreadsOf(wheel, shapes);
  return {
    tuned: shown.map((pair, column) => ({
      frequency: tunedModes.frequencies[pair[0]] / radiansPerUnit,
      modes: pair.length,
      // Uncoupled blades give all nodal diameters one frequency.
      ...(pair.length <= 2 && { nodalDiameter: mainDiameter(spreads[column]) }),
    })),
    mac: mac.map((row) => row.slice(0, columns)),
  };
}
