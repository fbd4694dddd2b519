import type { Work } from "../../numerics/work.ts";
import type { WheelSystem } from "../wheel-modes/tuned-waves.ts";
import type { CampbellSpec } from "./schema.ts";
import { spinningWave, type SpinningWave } from "./spinning-wave.ts";

const LARGEST_ERROR = 0.005;

/** Compares one wave at both ends of the range with the same wave in a basis made at that speed. */
export function* checkBasis(
  spec: CampbellSpec,
  system: WheelSystem,
  index: number,
  wave: SpinningWave,
): Work<never, string[]> {
  if (system.structure.reduction.method === "none") return [];
  for (const speed of [spec.from, spec.to]) {
    yield;
    const own = spinningWave(spec, system, index, speed).modesAt(speed).frequencies;
    const shared = wave.modesAt(speed).frequencies.subarray(0, own.length);
    const error = Math.max(...shared.map((omega, family) => Math.abs(omega / own[family] - 1)));
    if (!(error > LARGEST_ERROR)) continue;
    return [
      `At ${Math.round(speed)} rpm the frequencies are out by about ${(100 * error).toFixed(1)}%, ` +
        "as the modes change too much over the range. Keep more modes, or narrow the range.",
    ];
  }
  return [];
}
