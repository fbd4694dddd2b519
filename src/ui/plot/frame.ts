/** Where a chart lies in pixels. Plotly is told this, so an overlay never has to ask it. */
import type { Axis, Chart } from "./chart.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Scale {
  /** The pixels of the axis's low and high ends. */
  start: number;
  end: number;
  /** Not finite for a value that a log axis cannot show. */
  toPixel: (value: number) => number;
  toValue: (pixel: number) => number;
}

export interface Frame extends Size {
  x: Scale;
  rows: Scale[];
}

const MARGIN = { left: 52, right: 18, bottom: 42 };
/** Above each row, for its title. */
const HEADROOM = 28;

export function scaleOf({ log, range }: Axis, start: number, end: number): Scale {
  const [low, high] = log ? range.map(Math.log10) : range;
  const slope = (end - start) / (high - low);
  return {
    start,
    end,
    toPixel: (value) => start + slope * ((log ? Math.log10(value) : value) - low),
    toValue(pixel) {
      const position = low + (pixel - start) / slope;
      return log ? 10 ** position : position;
    },
  };
}

export function frameOf({ x, rows }: Chart, { width, height }: Size): Frame {
  const room = Math.max(height - MARGIN.bottom - rows.length * HEADROOM, rows.length);
  const totalWeight = rows.reduce((sum, { weight }) => sum + weight, 0);
  let bottom = 0;
  return {
    width,
    height,
    x: scaleOf(x, MARGIN.left, width - MARGIN.right),
    rows: rows.map(({ axis, weight }) => {
      const top = bottom + HEADROOM;
      bottom = top + Math.floor((room * weight) / totalWeight);
      return scaleOf(axis, bottom, top);
    }),
  };
}

export function isWithin({ start, end }: Scale, pixel: number): boolean {
  return pixel >= Math.min(start, end) - 0.5 && pixel <= Math.max(start, end) + 0.5;
}
