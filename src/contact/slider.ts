import { setScaled, setSum, type Dual } from "../numerics/dual.ts";
import type { ContactInstant } from "./law.ts";

/**
 * A spring in series with a Coulomb slider at w, along one coordinate:
 *
 *     f = kt (u − w),   |f| ≤ limit,   w moves only while |f| = limit.
 */
export function slide(instant: ContactInstant, axis: number, kt: number, limit: Dual): void {
  const displacement = instant.displacement[axis];
  const slider = instant.memory.get(axis);
  const force = instant.force[axis];
  const trialForce = kt * (displacement[0] - slider[0]);
  instant.limit[axis] = limit[0];
  if (Math.abs(trialForce) <= limit[0]) {
    setSum(force, kt, displacement, -kt, slider);
    instant.state[axis] = "stick";
  } else {
    setScaled(force, trialForce > 0 ? 1 : -1, limit);
    dragSlider(instant, axis, kt);
    instant.state[axis] = "slip";
  }
}

/** Moves a slider to where its spring carries the force already found: w = u − f / kt. */
export function dragSlider(instant: ContactInstant, axis: number, kt: number): void {
  setSum(instant.memory.get(axis), 1, instant.displacement[axis], -1 / kt, instant.force[axis]);
}
