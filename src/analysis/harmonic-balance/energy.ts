import type { Matrix } from "../../numerics/matrix.ts";
import { dot } from "../../numerics/vector.ts";
import type { FourierBasis } from "./fourier-basis.ts";

/** ∮ f · dx = π Σ k Im(X̄_k F_k), summed over the rows. */
export function energyPerCycle(basis: FourierBasis, forces: Matrix, motion: Matrix): number {
  return Math.PI * dot(forces.data, basis.differentiate(motion, 1).data);
}
