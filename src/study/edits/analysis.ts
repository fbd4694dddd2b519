import { radiansPer, type FrequencyUnit } from "../../analysis/fields.ts";
import { analysisSchema, type AnalysisSpec } from "../../analysis/schema.ts";
import { withoutNoise } from "../../formats/quantity-number.ts";
import { infoOf } from "../../parameters/field.ts";
import type { Study } from "../schema.ts";
import { fillIn, optionOf, type Fields } from "./blank.ts";
import { mainDirection } from "./contacts.ts";
import { centreFrequency, newLoad, newOutput } from "./loads.ts";
import { watchedDirection } from "./places.ts";
import { roughly, scalesOf, sizedTypical } from "./sizing.ts";

/** A new sweep's ends over the lowest frequency, with room above it for contacts that stiffen. */
const SWEEP = { from: 0.7, to: 1.6 };

export function withFrequencyUnit(analysis: AnalysisSpec, unit: FrequencyUnit): AnalysisSpec {
  const { shape } = optionOf(analysisSchema, analysis.kind);
  const convert = (value: number): number =>
    withoutNoise((value * radiansPer(analysis.unit)) / radiansPer(unit));
  const entries = Object.entries(analysis as Fields).map(([key, value]) => [
    key,
    infoOf(shape[key])?.unit === "frequency" ? convert(value as number) : value,
  ]);
  return { ...Object.fromEntries(entries), unit } as AnalysisSpec;
}

/** The fields of `old` that mean the same in another kind: `from` in Hz is not `from` in m. */
function sharedFields(old: AnalysisSpec, kind: string): Fields {
  const [before, after] = [old.kind, kind].map((tag) => optionOf(analysisSchema, tag).shape);
  return Object.fromEntries(
    Object.entries(old).filter(
      ([key]) => key in after && infoOf(before[key])?.unit === infoOf(after[key])?.unit,
    ),
  );
}

/** An analysis that is sized for the model, wherever `known` is silent. */
export function newAnalysis(study: Study, kind: string, known: Fields): AnalysisSpec {
  const { shape } = optionOf(analysisSchema, kind);
  const driven = study.contacts.findIndex(({ enabled }) => enabled);
  const drivesContact = "contact" in shape && driven >= 0;
  const direction = drivesContact ? mainDirection(study, driven) : watchedDirection(study);
  const scales = scalesOf(study, direction);
  const inUnit = (frequency: number): number =>
    roughly(frequency / radiansPer(study.analysis.unit));
  const sweeps = "from" in shape && infoOf(shape.from)?.unit === "frequency";
  const sized = {
    ...(sweeps && {
      from: inUnit(SWEEP.from * scales.frequency),
      to: inUnit(SWEEP.to * scales.frequency),
    }),
    frequency: inUnit(centreFrequency(study)),
    contact: driven + 1,
    unit: study.analysis.unit,
  };
  const fields = fillIn(shape, { ...sized, ...known, kind }, (info) => sizedTypical(info, scales));
  return fields as AnalysisSpec;
}

/**
 * Keeps what carries over, and takes the rest from the `earlier` analyses, oldest first, so that a
 * look at the modes does not cost the sweep its range. A response gains a load and an output if it
 * has none.
 */
export function changeAnalysisKind(
  study: Study,
  kind: string,
  earlier: readonly AnalysisSpec[] = [],
): Study {
  const known = [...earlier, study.analysis].flatMap((old) =>
    Object.entries(sharedFields(withFrequencyUnit(old, study.analysis.unit), kind)),
  );
  const changed = { ...study, analysis: newAnalysis(study, kind, Object.fromEntries(known)) };
  if (!kind.endsWith("-response")) return changed;
  return {
    ...changed,
    loads: study.loads.length > 0 ? study.loads : [newLoad(study)],
    outputs: study.outputs.length > 0 ? study.outputs : [newOutput(study)],
  };
}
