import { figuresOf } from "../../../formats/result-figures.ts";
import { unitsOf, usesSI } from "../../../study/units.ts";
import type { Solution } from "../../state/solution.ts";
import type { PointValue } from "../point/point-values.ts";
import type { Plan } from "./plan.ts";
import { formatReading } from "./readings.ts";
import { outputNames } from "./series.ts";

/** The headline or the plot gives these. */
const ON_SHOW = new Set([
  "peakAmplitude",
  "peakSpeedRpm",
  "lowestFrequencyHz",
  "linearFrequencyHz",
  "finalFrequencyHz",
  "peakDampingRatio",
  "peakEquivalentDamping",
  "amplitudeAtPeakDamping",
  "excitedNodalDiameter",
  "excitedFrequencyHz",
  "crossings",
  "firstCrossingRpm",
]);

/** The rest of a complete solution's summary, written out. */
export function furtherFigures(solution: Solution, { parameter }: Plan): PointValue[] {
  const { study, header } = solution;
  if (header?.status !== "complete") return [];
  const units = unitsOf(study);
  const outputUnits = new Set(outputNames(solution).map((name) => units.ofOutput(name, "first")));
  const unitFor = (unit: string): string => {
    if (unit === "output") return outputUnits.size === 1 ? [...outputUnits][0] : "";
    return usesSI(study) || ["Hz", "%"].includes(unit) ? unit : "";
  };
  return figuresOf(header.summary)
    .filter(({ key, value }) => {
      if (key === "peakFrequencyHz") return parameter !== "frequency";
      return key === "rigidModes" ? value > 0 : !ON_SHOW.has(key);
    })
    .map(({ label, unit, value }) => ({
      label,
      text: formatReading(value, { label, unit: unitFor(unit) }),
    }));
}
