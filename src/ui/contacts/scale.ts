import { formatNumber, prefixedUnit } from "../controls/format.ts";

export interface Tick {
  value: number;
  label: string;
}

export interface Axis {
  title: string;
  low: number;
  high: number;
  ticks: Tick[];
}

export interface Range {
  low: number;
  high: number;
}

const MARGIN = 0.08;

/** The range of the values with a margin, never empty. */
export function rangeOf(...lists: readonly number[][]): Range {
  const low = Math.min(...lists.map((values) => Math.min(...values)));
  const high = Math.max(...lists.map((values) => Math.max(...values)));
  const size = Math.max(Math.abs(low), Math.abs(high));
  const margin = high - low > 1e-9 * size ? MARGIN * (high - low) : MARGIN * size || 1;
  return { low: low - margin, high: high + margin };
}

/** About `count` round ticks, in the prefixed unit that suits the range. */
export function linearAxis(name: string, baseUnit: string, range: Range, count: number): Axis {
  const { low, high } = range;
  const { unit, size } = prefixedUnit(Math.max(Math.abs(low), Math.abs(high)), baseUnit);
  const wanted = (high - low) / Math.max(count, 2);
  const decade = 10 ** Math.floor(Math.log10(wanted));
  const step = decade * ([1, 2, 5].find((factor) => 1.4 * factor * decade >= wanted) ?? 10);
  const first = Math.ceil(low / step);
  const ticks = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => {
    const value = (first + index) * step;
    return { value, label: formatNumber(value / size, 10) };
  });
  return { title: unit === "" ? name : `${name} (${unit})`, low, high, ticks };
}
