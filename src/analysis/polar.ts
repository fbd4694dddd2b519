import { toDegrees } from "../numerics/angles.ts";
import type { FourierBasis } from "./harmonic-balance/fourier-basis.ts";
import type { Harmonic } from "./point-details.ts";

export function polar(basis: FourierBasis, coefficients: Float64Array): Harmonic[] {
  return basis.terms.map(({ harmonic, column }) => {
    if (harmonic === 0) return { amplitude: coefficients[column], phaseDeg: 0 };
    const [real, imaginary] = coefficients.subarray(column);
    return {
      amplitude: Math.hypot(real, imaginary),
      phaseDeg: toDegrees(Math.atan2(imaginary, real)),
    };
  });
}
