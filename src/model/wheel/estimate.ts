import type { Structure } from "../structure.ts";

/** A slice of a blade, at the radius `at` and of the length `weight`. */
export interface Slice {
  at: number;
  weight: number;
  chord: number;
  thickness: number;
}

/** The blade as an untwisted cantilever that bends flatwise, with Rayleigh's share of its mass. */
export function cantileverEstimate(
  { youngsModulus, density }: { youngsModulus: number; density: number },
  { neck, tip }: { neck: number; tip: number },
  slices: readonly Slice[],
  shroudVolume: number,
): Structure["estimate"] {
  let volume = shroudVolume;
  let compliance = 0;
  for (const { at, weight, chord, thickness } of slices) {
    const share = (at - neck) / (tip - neck);
    volume += weight * chord * thickness * ((share ** 2 * (3 - share)) / 2) ** 2;
    const inertia = (chord * thickness * Math.min(chord, thickness) ** 2) / 12;
    compliance += (weight * (tip - at) ** 2) / (youngsModulus * inertia);
  }
  return { stiffness: 1 / compliance, frequency: 1 / Math.sqrt(compliance * density * volume) };
}
