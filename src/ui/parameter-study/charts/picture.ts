/** A chart of cases, described without SVG. All its numbers are as the result holds them. */
import type { CaseResult } from "../../../study/parameter-study/case.ts";
import { SERIES_COLOURS } from "../../plot/palette.ts";
import { AMPLITUDE_COLOURS } from "../../shape/colour-scale.ts";
import type { Measure } from "../measures.ts";

export type Spot = readonly [x: number, y: number];

export interface Scale extends Measure {
  log: boolean;
  /** Values that the axis reaches whatever is drawn. */
  reaches?: readonly number[];
  /** Whether it ends with its values, without a margin. */
  tight?: boolean;
}

export interface Trace {
  /** A spot that is not finite leaves a gap. */
  spots: Spot[];
  colour: string;
  look: "line" | "dashed" | "dots" | "joined-dots";
  /** The case that a click anywhere on it opens. */
  result?: CaseResult;
}

export interface Box {
  from: Spot;
  /** An infinite end is the chart's edge. */
  to: Spot;
  colour: string;
  outlined?: boolean;
}

/** A result that can be pointed at and opened. A failed one without a height lies at the top. */
export interface Mark {
  at: Spot;
  result: CaseResult;
  /** What it shows, besides the case's name. */
  reading: string;
  /** Whether anything above or below it counts as pointing at it, as for a bar. */
  isColumn?: boolean;
}

export interface Key {
  name: string;
  colour: string;
  look: Trace["look"] | "box";
}

export interface Picture {
  x: Scale;
  y: Scale;
  boxes: Box[];
  traces: Trace[];
  /** In the order of the arrow keys. */
  marks: Mark[];
  keys: Key[];
  ramp?: { label: string; low: string; high: string; colours: string[]; log?: boolean };
  best?: { name: string; result: CaseResult };
}

export const ACCENT = "var(--accent)";
export const SOFT = "var(--accent-soft)";
export const MUTED = "var(--muted)";

export const seriesColour = (index: number): string =>
  `var(--series-${(index % SERIES_COLOURS) + 1})`;

const FAILED_SLOTS = 40;

/** Shapes of one colour are drawn as one, so a ramp has few. */
const SHADES = 48;
export const LINE_RAMP = [0, 2, 4, 1].map(seriesColour);
export const MAP_RAMP = AMPLITUDE_COLOURS;

export function shade(ramp: readonly string[], share: number): string {
  const place = (Math.round(SHADES * share) / SHADES) * (ramp.length - 1);
  const stop = Math.min(Math.floor(place), ramp.length - 2);
  return `color-mix(in oklab, ${ramp[stop]}, ${ramp[stop + 1]} ${Math.round(100 * (place - stop))}%)`;
}

/** Of the finite values; [Infinity, −Infinity] if there are none. */
export function extent(values: Iterable<number>): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (const value of values) {
    if (!Number.isFinite(value)) continue;
    low = Math.min(low, value);
    high = Math.max(high, value);
  }
  return [low, high];
}

/** Values that spread over more than this ratio are drawn on a log scale, unless one is chosen. */
const WIDE_RATIO = 12;

export function suitsLog(values: Iterable<number>, chosen: boolean | null = null): boolean {
  const [low, high] = extent(values);
  return low > 0 && (chosen ?? high > WIDE_RATIO * low);
}

/** NaN for a figure that the case lacks, as a failed one does. */
export function figureOf({ summary }: CaseResult, key: string): number {
  return Object.hasOwn(summary, key) ? summary[key] : NaN;
}

/** Failed cases that have no place on either axis are lined up along the top, from the left. */
export function failedMarks(cases: readonly CaseResult[], left: number, right: number): Mark[] {
  const failed = cases.filter(({ status }) => status === "failed");
  const step = (right - left) / Math.max(failed.length + 1, FAILED_SLOTS);
  return failed.map((result, i) => ({ at: [left + (i + 1) * step, NaN], result, reading: "" }));
}

export function groupBy<Item, Name>(
  items: Iterable<Item>,
  nameOf: (item: Item) => Name,
): Map<Name, Item[]> {
  const groups = new Map<Name, Item[]>();
  for (const item of items) {
    const name = nameOf(item);
    const group = groups.get(name) ?? [];
    groups.set(name, group);
    group.push(item);
  }
  return groups;
}
