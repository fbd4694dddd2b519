/** A Monte Carlo study's histogram, and its amplification against the strength of the scatter. */
import { probabilityBelow } from "../../../numerics/statistics/weibull.ts";
import type { CaseResult } from "../../../study/parameter-study/case.ts";
import type { Findings } from "../../state/case-runner.ts";
import { percent, plain, written } from "../measures.ts";
import { rowsOf, type Row } from "../tables.ts";
import {
  ACCENT,
  failedMarks,
  figureOf,
  groupBy,
  MUTED,
  seriesColour,
  SOFT,
  type Mark,
  type Picture,
  type Spot,
  type Trace,
} from "./picture.ts";

export const AMPLIFICATION = plain("Amplification");
const LAW_STEPS = 120;
const DRAWN_PERCENTILES = [50, 95, 99];
/** An estimate is cut off this far above the highest wheel, or it would flatten all else. */
const HEADROOM = 1.15;

/** Kolmogorov's distance, times √n, that a law fitted to its own sample rarely passes. */
const POOR_FIT = 0.9;

export function fitName({ weibullDistance, samples }: Row): string {
  return weibullDistance * Math.sqrt(samples) > POOR_FIT ? "Weibull fit (poor)" : "Weibull fit";
}

export function amplificationOf({ conclusion }: Findings, result: CaseResult): number {
  return figureOf(result, "peakAmplitude") / conclusion.summary.tunedPeakAmplitude;
}

const wheelsAt = ({ cases }: Findings, strength: number): CaseResult[] =>
  cases.filter(({ role, values }) => role === undefined && values.strength === strength);

/** The solved wheel that stands for this amplification. */
export function wheelNearest(
  findings: Findings,
  strength: number,
  amplification: number,
): CaseResult | undefined {
  const gap = (result: CaseResult): number =>
    Math.abs(amplificationOf(findings, result) - amplification);
  return wheelsAt(findings, strength)
    .filter((result) => !Number.isNaN(gap(result)))
    .reduce<CaseResult | undefined>((a, b) => (a && gap(a) <= gap(b) ? a : b), undefined);
}

/** The count that the law expects in a bin about each amplification. */
function lawOver(bins: readonly Row[], figures: Row): Spot[] {
  const { weibullLocation: location, weibullScale: scale, weibullShape: shape, samples } = figures;
  const below = (value: number): number => probabilityBelow({ location, scale, shape }, value);
  const [start, end, width] = [bins[0].from, bins[bins.length - 1].to, bins[0].to - bins[0].from];
  return Array.from({ length: LAW_STEPS + 1 }, (_, step) => {
    const x = start + ((end - start) * step) / LAW_STEPS;
    return [x, samples * (below(x + width / 2) - below(x - width / 2))];
  });
}

export function histogram(findings: Findings, strength: number): Picture {
  const own = (table: string): Row[] =>
    rowsOf(findings.conclusion, table).filter((row) => row.strength === strength);
  const [bins, figures] = [own("histogram"), own("strengths").at(0)];
  const marks = bins.flatMap(({ from, to, count }, index): Mark[] => {
    // The last bar opens the worst wheel of all.
    const sought = index === bins.length - 1 ? to : (from + to) / 2;
    const result = count > 0 ? wheelNearest(findings, strength, sought) : undefined;
    if (!result) return [];
    const reading = `amplification ${written(amplificationOf(findings, result), AMPLIFICATION)}, in a bar of ${count}`;
    return [{ at: [(from + to) / 2, count], result, reading, isColumn: true }];
  });
  const [start, end] = [bins.at(0)?.from ?? 1, bins.at(-1)?.to ?? 2];
  const failed = failedMarks(wheelsAt(findings, strength), start, end);
  const picture: Picture = {
    x: { ...AMPLIFICATION, log: false, reaches: [start, end] },
    y: { ...plain("Wheels"), log: false, reaches: [0] },
    boxes: bins.map(({ from, to, count }) => ({
      from: [from, 0],
      to: [to, count],
      colour: SOFT,
      outlined: true,
    })),
    traces: [],
    marks: [...marks, ...failed],
    keys: [{ name: "Wheels", colour: SOFT, look: "box" }],
  };
  const add = (name: string, trace: Trace): void => {
    picture.traces.push(trace);
    picture.keys.push({ ...trace, name });
  };
  if (figures && bins.length > 0 && Number.isFinite(figures.weibullShape)) {
    add(fitName(figures), { spots: lawOver(bins, figures), colour: ACCENT, look: "line" });
  }
  if (figures && Number.isFinite(figures.amplification95)) {
    const x = figures.amplification95;
    add("95th percentile", {
      spots: [
        [x, 0],
        [x, Infinity],
      ],
      colour: MUTED,
      look: "dashed",
    });
  }
  return picture;
}

/** The part of a rising line that lies below `ceiling`. */
function cutOff(spots: readonly Spot[], ceiling: number): Spot[] {
  const beyond = spots.findIndex(([, y]) => y > ceiling);
  if (beyond <= 0) return beyond < 0 ? [...spots] : [];
  const [[x0, y0], [x1, y1]] = [spots[beyond - 1], spots[beyond]];
  return [...spots.slice(0, beyond), [x0 + ((x1 - x0) * (ceiling - y0)) / (y1 - y0), ceiling]];
}

export function againstStrength(findings: Findings, strengths: readonly number[]): Picture {
  const byStrength = (table: string): Row[] =>
    rowsOf(findings.conclusion, table).sort((a, b) => a.strength - b.strength);
  const highest = byStrength("strengths").map((row): Spot => [
    row.strength,
    row.highestAmplification,
  ]);
  const ceiling = HEADROOM * Math.max(...highest.map(([, y]) => y));
  const picture: Picture = {
    x: { ...percent("Strength of the scatter"), log: false, reaches: strengths },
    y: { ...AMPLIFICATION, log: false },
    boxes: [],
    traces: [],
    marks: strengths.flatMap((strength) =>
      failedMarks(wheelsAt(findings, strength), strength, strength),
    ),
    keys: [],
  };
  const add = (name: string, trace: Trace): void => {
    picture.traces.push(trace);
    picture.keys.push({ ...trace, name });
    for (const at of trace.spots) {
      const result = wheelNearest(findings, ...at);
      const reading = `nearest to “${name}”, ${written(at[1], AMPLIFICATION)}`;
      if (result) picture.marks.push({ at, result, reading });
    }
  };
  const percentiles = groupBy(byStrength("percentiles"), (row) => row.percentile);
  DRAWN_PERCENTILES.forEach((percentile, index) => {
    const rows = percentiles.get(percentile) ?? [];
    if (rows.every((row) => Number.isNaN(row.amplification))) return;
    const colour = seriesColour(index);
    const along = (key: string): Spot[] => rows.map((row) => [row.strength, row[key]]);
    for (const { strength, amplification, low, high } of rows) {
      const ends = [low, amplification, high].map((y): Spot => [strength, y]);
      picture.traces.push({ spots: ends, colour, look: "line" });
    }
    picture.traces.push({ spots: cutOff(along("firstOrder"), ceiling), colour, look: "dashed" });
    const name = percentile === 50 ? "Median" : `${percentile}th percentile`;
    add(name, { spots: along("amplification"), colour, look: "joined-dots" });
  });
  add("Highest", { spots: highest, colour: MUTED, look: "dots" });
  if (percentiles.get(50)?.some((row) => Number.isFinite(row.firstOrder))) {
    picture.keys.push({ name: "Sextro’s estimate", colour: MUTED, look: "dashed" });
  }
  return picture;
}
