/** One repeated output, blade by blade, as its first harmonic's amplitude. */
import type { Point } from "../../analysis/result.ts";
import { isResponse } from "../../analysis/schema.ts";
import { splitNumber } from "../../model/ring.ts";
import { isWheel } from "../../model/structures.ts";
import type { Study } from "../../study/schema.ts";
import { unitsOf } from "../../study/units.ts";
import { highest } from "../response/chart/peaks.ts";
import { outputSeries } from "../response/chart/series.ts";
import type { Solution } from "../state/solution.ts";

export interface BladeResponse {
  output: string;
  unit: string;
  now: number[];
  /** Over the sweep, or as much of it as has been found. Absent for modes. */
  highest?: number[];
  tunedPeak?: number;
}

/** Amplitudes this near to each other differ by round-off, or by how finely a peak is found. */
const TIE = 1e-5;

/** The first among equals. */
export function largestOf(values: readonly number[]): number {
  const top = Math.max(...values);
  return values.findIndex((value) => value >= (1 - TIE) * top);
}

export function repeatedOutputs({ outputs }: Study): string[] {
  return outputs
    .filter(({ direction }) => Object.keys(direction).some((dof) => !splitNumber(dof)))
    .map(({ name }) => name);
}

/** Undefined if the solution, which may lag behind the study, lacks the output. */
export function bladeResponse(
  solution: Solution,
  point: Point,
  output: string,
): BladeResponse | undefined {
  const { study, header } = solution;
  if (!isWheel(study.structure)) return undefined;
  const names = Array.from(
    { length: study.structure.blades },
    (_, blade) => `${output}${blade + 1}`,
  );
  if (!names.every((name) => Object.hasOwn(point.outputs, name))) return undefined;
  const unit = unitsOf(study).ofOutput(names[0], "first");
  const now = names.map((name) => point.outputs[name].first);
  if (!isResponse(study.analysis)) return { output, unit, now };

  const peaks = names.map((name) => highest([outputSeries(solution, name, "first")])?.value ?? 0);
  // The summary compares the highest of all outputs, so its tuned peak belongs to that one alone.
  const leads = Math.max(...peaks) === header?.summary.peakAmplitude;
  const tunedPeak = leads ? header.summary.tunedPeakAmplitude : undefined;
  return { output, unit, now, highest: peaks, tunedPeak };
}
