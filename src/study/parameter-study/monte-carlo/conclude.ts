import type { Summary } from "../../../analysis/result.ts";
import {
  estimateMean,
  estimateQuantile,
  histogram,
  standardDeviation,
} from "../../../numerics/statistics/sample.ts";
import {
  distanceFrom,
  estimateLocation,
  fitLargestValues,
  probabilityBelow,
  valueAtProbability,
  type LargestValueLaw,
} from "../../../numerics/statistics/weibull.ts";
import type { CaseResult } from "../case.ts";
import type { Conclusion, Table } from "../plan.ts";
import type { Level } from "./draws.ts";
import { tunedPeakOf, whiteheadBound } from "./tuned-wheel.ts";

export const ESTIMATE_ROLE = "sensitivity";
export const PERCENTILES = [50, 95, 99, 99.9];

/** Fewer wheels than this say nothing of a law's shape. */
const LEAST_FOR_FIT = 10;
/** First order holds while it changes a blade's motion by less than this share. */
const SMALL_CHANGE = 0.2;

type Row = Record<string, number | undefined>;

/** What is known at one strength. */
interface Group {
  strength: number;
  /** The amplifications, in ascending order. */
  sorted: number[];
  law?: LargestValueLaw;
  estimate: Partial<Summary>;
}

/** As the summary names a percentile: 99.9 is 999. */
const keyOf = (percentile: number): string => String(percentile).replace(".", "");

/** The law ends where the sample suggests, but no later than a bound that the sample respects. */
function fitLaw(sorted: readonly number[], bound: number): LargestValueLaw | undefined {
  if (sorted.length < LEAST_FOR_FIT) return undefined;
  const latest = sorted[sorted.length - 1] < bound ? bound : Infinity;
  const location = Math.min(estimateLocation(sorted), latest);
  return location < Infinity ? fitLargestValues(sorted, location) : undefined;
}

function figuresOf({ strength, sorted, law, estimate }: Group): Row {
  const mean = estimateMean(sorted);
  const percentiles = PERCENTILES.flatMap((percentile): [string, number | undefined][] => {
    const found = estimateQuantile(sorted, percentile / 100);
    const key = `amplification${keyOf(percentile)}`;
    return [
      [key, found?.value],
      [`${key}Low`, found?.low],
      [`${key}High`, found?.high],
    ];
  });
  const change = estimate.firstOrderChange;
  return {
    strength,
    samples: sorted.length,
    meanAmplification: mean.value,
    meanAmplificationLow: mean.low,
    meanAmplificationHigh: mean.high,
    amplificationDeviation: sorted.length > 1 ? standardDeviation(sorted) : undefined,
    ...Object.fromEntries(percentiles),
    lowestAmplification: sorted[0],
    highestAmplification: sorted.at(-1),
    weibullLocation: law?.location,
    weibullScale: law?.scale,
    weibullShape: law?.shape,
    weibullDistance: law && distanceFrom(law, sorted),
    localisation: estimate.localisation,
    firstOrderChange: change,
    firstOrderHolds: change === undefined ? undefined : Number(change < SMALL_CHANGE),
  };
}

function percentileRows({ strength, sorted, law, estimate }: Group): Row[] {
  return PERCENTILES.map((percentile) => {
    const found = estimateQuantile(sorted, percentile / 100);
    const change = estimate.firstOrderChange;
    return {
      strength,
      percentile,
      amplification: found?.value,
      low: found?.low,
      high: found?.high,
      weibull: law && valueAtProbability(law, percentile / 100),
      firstOrder: estimate[`amplification${keyOf(percentile)}`],
      firstOrderHolds: change === undefined ? undefined : Number(change < SMALL_CHANGE),
    };
  });
}

function histogramRows({ strength, sorted, law }: Group): Row[] {
  return histogram(sorted).map((bin) => ({
    strength,
    ...bin,
    weibullCount:
      law && sorted.length * (probabilityBelow(law, bin.to) - probabilityBelow(law, bin.from)),
  }));
}

function tableOf(name: string, rows: readonly Row[]): Table {
  const columns = Object.keys(rows[0]);
  return { name, columns, rows: rows.map((row) => columns.map((key) => row[key] ?? null)) };
}

/** The summary and the best case, which is the worst wheel, are those of the first strength. */
export function concludeMonteCarlo(
  levels: readonly Level[],
  blades: number,
  cases: readonly CaseResult[],
): Conclusion {
  const tunedPeakAmplitude = tunedPeakOf(cases);
  if (typeof tunedPeakAmplitude !== "number") return tunedPeakAmplitude;
  const solved = cases.filter(({ status }) => status === "complete");
  const peakOf = ({ summary }: CaseResult): number => summary.peakAmplitude;
  const groups = levels.flatMap(({ strength }) => {
    const own = solved.filter(({ values }) => values.strength === strength);
    const wheels = own.filter(({ role }) => !role).sort((a, b) => peakOf(a) - peakOf(b));
    if (wheels.length === 0) return [];
    const sorted = wheels.map((wheel) => peakOf(wheel) / tunedPeakAmplitude);
    const law = fitLaw(sorted, whiteheadBound(blades));
    const estimate = own.find(({ role }) => role === ESTIMATE_ROLE)?.summary ?? {};
    return [{ strength, sorted, law, estimate, worst: wheels[wheels.length - 1] }];
  });
  if (groups.length === 0) return { summary: { tunedPeakAmplitude }, tables: [], warnings: [] };

  const figures = groups.map(figuresOf);
  const summary: Summary = { tunedPeakAmplitude };
  for (const [key, value] of Object.entries(figures[0])) {
    if (value !== undefined) summary[key] = value;
  }
  const { lane, step } = groups[0].worst;
  return {
    summary,
    tables: [
      tableOf("strengths", figures),
      tableOf("percentiles", groups.flatMap(percentileRows)),
      tableOf("histogram", groups.flatMap(histogramRows)),
    ],
    warnings: [],
    best: { lane, step },
  };
}
