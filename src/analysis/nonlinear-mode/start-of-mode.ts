import { Corrector, parameterNormal } from "../../numerics/path/corrector.ts";
import { weightedDistance } from "../../numerics/vector.ts";
import type { ModeSystem } from "./mode-system.ts";

/** Most laws are linear at small amplitudes, but smoothed friction lets go only at large ones. */
const DECADES = [0, -1, -2, -3, -4, -5, -6, -8, -10, -12, 1, 2, 3, 4, 6];
/** A solution this close to the linear mode belongs to that mode and to no other. */
const NEARLY_LINEAR = 0.02;

/**
 * A state of the mode at the amplitude nearest `amplitude` where the contacts still act almost linearly.
 * A contact that just touches, or a heavily damped mode, never does; then the nearest one serves.
 */
export function startOfMode(system: ModeSystem, amplitude: number): Float64Array | undefined {
  const corrector = new Corrector(system);
  const normal = parameterNormal(system.size, 1);
  let nearest: { state: Float64Array; distance: number } | undefined;
  for (const decades of DECADES) {
    const guess = system.linearState(amplitude * 10 ** decades);
    const weights = system.weights(guess);
    const state = corrector.find({ guess, normal, weights, radius: 2 })?.state;
    if (!state) continue;
    state[system.size - 1] = guess[system.size - 1];
    const distance = weightedDistance(state, guess, weights);
    if (distance < NEARLY_LINEAR) return state;
    if (!nearest || distance < 0.9 * nearest.distance) nearest = { state, distance };
  }
  return nearest?.state;
}
