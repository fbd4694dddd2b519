/** A point's periodic motion about its mean, carried from the DOFs onto a drawing. */
import type { PointDetails } from "../../analysis/point-details.ts";
import { toRadians } from "../../numerics/angles.ts";
import { cyclePeak } from "../../numerics/cycle-peak.ts";
import type { Drawing } from "./drawing/drawing.ts";

export interface Vibration {
  /** For each of the drawing's motions, its largest distance from the mean over the cycle. */
  amplitudes: Float64Array;
  largest: number;
  /** Writes x, y and z of each motion, in the model's units, at a phase from 0 to 1. */
  displace: (phase: number, displacements: Float64Array) => void;
}

/** Enough for the three digits of the scale, even under a strong third harmonic. */
const FEWEST_SAMPLES = 64;
const SAMPLES_PER_WAVE = 6;

/** `dofs` start with the drawing's, in its order. */
export function vibrationOf({ motions }: Drawing, dofs: PointDetails["dofs"]): Vibration {
  const orders = dofs[0].harmonics.length - 1;
  // q = Σ a cos kθ + b sin kθ, with a and b side by side for each DOF and each k from 1.
  const coefficients = new Float64Array(2 * orders * dofs.length);
  dofs.forEach(({ harmonics }, dof) => {
    for (let order = 1; order <= orders; order++) {
      const { amplitude, phaseDeg } = harmonics[order];
      const at = 2 * (dof * orders + order - 1);
      coefficients[at] = amplitude * Math.cos(toRadians(phaseDeg));
      coefficients[at + 1] = -amplitude * Math.sin(toRadians(phaseDeg));
    }
  });
  const waves = new Float64Array(2 * orders);
  const values = new Float64Array(dofs.length);

  function displace(phase: number, displacements: Float64Array): void {
    for (let order = 1; order <= orders; order++) {
      waves[2 * order - 2] = Math.cos(2 * Math.PI * order * phase);
      waves[2 * order - 1] = Math.sin(2 * Math.PI * order * phase);
    }
    for (let dof = 0, at = 0; dof < values.length; dof++) {
      let value = 0;
      for (let wave = 0; wave < waves.length; wave++) value += coefficients[at++] * waves[wave];
      values[dof] = value;
    }
    displacements.fill(0);
    for (let motion = 0; motion < motions.length; motion++) {
      for (const { dof, vector } of motions[motion]) {
        displacements[3 * motion] += vector[0] * values[dof];
        displacements[3 * motion + 1] += vector[1] * values[dof];
        displacements[3 * motion + 2] += vector[2] * values[dof];
      }
    }
  }

  const samples = Math.max(FEWEST_SAMPLES, SAMPLES_PER_WAVE * orders);
  const distances = new Float64Array(motions.length * samples);
  const instant = new Float64Array(3 * motions.length);
  for (let sample = 0; sample < samples; sample++) {
    displace(sample / samples, instant);
    for (let motion = 0, at = 0; motion < motions.length; motion++, at += 3) {
      const squared = instant[at] ** 2 + instant[at + 1] ** 2 + instant[at + 2] ** 2;
      distances[motion * samples + sample] = Math.sqrt(squared);
    }
  }
  const amplitudes = Float64Array.from(motions, (_, motion) =>
    cyclePeak(distances.subarray(motion * samples, (motion + 1) * samples)),
  );
  return { amplitudes, largest: amplitudes.reduce((a, b) => Math.max(a, b), 0), displace };
}
