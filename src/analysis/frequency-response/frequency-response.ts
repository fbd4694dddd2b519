import type { Model } from "../../model/model.ts";
import { parameterOf, type PathPoint } from "../../numerics/path/path-system.ts";
import type { Work } from "../../numerics/work.ts";
import { StudyError } from "../../parameters/study-error.ts";
import type { Analysis, FoundPoint } from "../analysis.ts";
import { radiansPer } from "../fields.ts";
import { Balance } from "../harmonic-balance/balance.ts";
import { chooseBasis } from "../harmonic-balance/choose-basis.ts";
import { chooseCoordinates } from "../harmonic-balance/choose-coordinates.ts";
import { PointMaker } from "../harmonic-balance/point-maker.ts";
import { largestAmplitude, type CurveHeader, type Outcome } from "../result.ts";
import { confirmPeak } from "./confirm-peak.ts";
import { ForcedSystem } from "./forced-system.ts";
import type { FrequencyResponseSpec } from "./schema.ts";
import { sweep } from "./sweep.ts";

type SweepSpec = Omit<FrequencyResponseSpec, "kind">;

function buildSystem(
  { from, to, unit, harmonics, samples }: SweepSpec,
  model: Model,
): ForcedSystem {
  const low = Math.min(from, to) * radiansPer(unit);
  const high = Math.max(from, to) * radiansPer(unit);
  const coordinates = chooseCoordinates(model, Math.sqrt(Math.max(low, high / 100) * high));
  const balance = new Balance(model, coordinates, chooseBasis(model, harmonics, samples), samples);
  const system = new ForcedSystem(balance, high - low);
  if (system.loadSize(high) > 0) return system;
  throw StudyError.at(["loads"], "cancel each other, so nothing vibrates. Change or remove one.");
}

function checkPeakPlace({ from, to }: SweepSpec, frequency: number, place: string): string[] {
  const inside = (frequency - from) * (to - frequency);
  if (inside > 0) return [];
  if (inside < 0) return [`The resonance leans out of the range, and peaks at ${place}.`];
  return [`The response is highest at the end of the range, ${place}. Its peak may lie beyond.`];
}

function* trace(spec: SweepSpec, model: Model, name: string): Work<FoundPoint, Outcome> {
  const radians = radiansPer(spec.unit);
  const system = buildSystem(spec, model);
  yield;
  const maker = new PointMaker(model, system.balance.basis, spec.harmonics);
  const format = (omega: number): string =>
    `${Number((omega / radians).toPrecision(6))} ${spec.unit}`;
  let peak: { amplitude: number; frequency: number; at: PathPoint } | undefined;
  let progress = 0;

  function* traceCurve(
    name: string,
    from: number,
    to: number,
  ): Work<FoundPoint, string | undefined> {
    const curve: CurveHeader = { name, parameter: "frequency", quantities: [], discrete: false };
    const path = sweep(system, { from: from * radians, to: to * radians, format });
    for (let step = path.next(); ; step = path.next()) {
      if (step.done) return step.value;
      if (!step.value) {
        yield;
        continue;
      }
      const { state } = step.value;
      const omega = parameterOf(state);
      // The ends are reported as they were typed, without the round-off of converting them twice.
      const frequency = [from, to].find((end) => end * radians === omega) ?? omega / radians;
      const point = maker.make(system.balance.physical(state), omega, frequency);
      const amplitude = largestAmplitude(point);
      if (!peak || amplitude > peak.amplitude) peak = { amplitude, frequency, at: step.value };
      progress = Math.max(progress, (frequency - from) / (to - from));
      yield { curve, point, progress };
    }
  }

  const reason = yield* traceCurve(name, spec.from, spec.to);
  // What lies beyond an obstacle can often be reached from the other side.
  if (reason !== undefined) yield* traceCurve(`${name}, from the far end`, spec.to, spec.from);

  if (!peak) return { reason, warnings: [], summary: {} };
  const summary = {
    peakAmplitude: peak.amplitude,
    peakFrequencyHz: parameterOf(peak.at.state) / radiansPer("Hz"),
  };
  if (reason !== undefined) return { reason, warnings: [], summary };
  yield;
  const warnings = [
    ...checkPeakPlace(spec, peak.frequency, format(parameterOf(peak.at.state))),
    ...confirmPeak(system, spec.harmonics, peak.at),
  ];
  return { warnings, summary };
}

export function frequencyResponse(spec: SweepSpec, model: Model, name = "Response"): Analysis {
  return { model, samples: spec.samples, run: () => trace(spec, model, name) };
}
