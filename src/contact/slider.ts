import { setScaled, setSum, type Dual, type DualList } from "../numerics/dual.ts";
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

/** The duals that a slider in a plane reads and writes. The lists start with the two tangents. */
export interface Plane {
  displacement: readonly Dual[];
  force: readonly Dual[];
  memory: DualList;
  scratch: readonly Dual[];
}

/**
 * The same in a plane, with the slider at entries `first` and `first + 1` of the memory: the trial
 * force returns radially to the friction circle. It overwrites `scratch[1]`.
 */
export function returnToCircle(
  { displacement, force, memory, scratch }: Plane,
  first: number,
  kt: number,
  limit: Dual,
): "stick" | "slip" {
  setSum(force[0], kt, displacement[0], -kt, memory.get(first));
  setSum(force[1], kt, displacement[1], -kt, memory.get(first + 1));
  const trialForce = Math.sqrt(force[0][0] ** 2 + force[1][0] ** 2);
  if (trialForce <= limit[0]) return "stick";

  // The trial force's part across the direction of slip is zero, but its derivative turns the force.
  const cos = force[0][0] / trialForce;
  const sin = force[1][0] / trialForce;
  const shrink = limit[0] / trialForce;
  const across = scratch[1];
  setSum(across, -shrink * sin, force[0], shrink * cos, force[1]);
  setSum(force[0], cos, limit, -sin, across);
  setSum(force[1], sin, limit, cos, across);
  setSum(memory.get(first), 1, displacement[0], -1 / kt, force[0]);
  setSum(memory.get(first + 1), 1, displacement[1], -1 / kt, force[1]);
  return "slip";
}

/** One slider under the contact's first two coordinates. */
export function slideInPlane(instant: ContactInstant, kt: number, limit: Dual): void {
  instant.state[0] = instant.state[1] = returnToCircle(instant, 0, kt, limit);
  instant.limit[0] = instant.limit[1] = limit[0];
}

/** Moves a slider to where its spring carries the force already found: w = u − f / kt. */
export function dragSlider(instant: ContactInstant, axis: number, kt: number): void {
  setSum(instant.memory.get(axis), 1, instant.displacement[axis], -1 / kt, instant.force[axis]);
}
