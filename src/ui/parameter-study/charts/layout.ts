/** From a picture's numbers to pixels, and from a pixel to the result nearest to it. */
import type { Range } from "../../plot/chart.ts";
import { letteringOf, type Lettering } from "../../plot/ticks.ts";
import { extent, type Mark, type Picture, type Scale, type Spot } from "./picture.ts";

export interface Layout {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: Ruler;
  y: Ruler;
  /** A failed case has no height, and lies along the top. */
  place: (mark: Mark) => Spot;
}

interface Ruler extends Lettering {
  pixel: (value: number) => number;
}

const MARGIN = { top: 10, right: 20, bottom: 36, left: 58 };
const PADDING = 0.05;
const TICK_ROOM = { x: 70, y: 28 };

function rangeOf(picture: Picture, axis: 0 | 1): Range {
  const { log, reaches = [], tight } = axis === 0 ? picture.x : picture.y;
  const values = [
    ...reaches,
    ...picture.traces.flatMap(({ spots }) => spots.map((spot) => spot[axis])),
    ...picture.boxes.flatMap(({ from, to }) => [from[axis], to[axis]]),
  ];
  const [low, high] = extent(log ? values.map(Math.log) : values);
  if (low > high) return log ? [1, 10] : [0, 1];
  const size = Math.max(Math.abs(low), Math.abs(high));
  const isFlat = high - low <= 1e-9 * size;
  const padding = isFlat ? PADDING * size || 1 : tight ? 0 : PADDING * (high - low);
  if (log) return [Math.exp(low - padding), Math.exp(high + padding)];
  return [low === 0 && axis === 1 && !isFlat ? 0 : low - padding, high + padding];
}

function ruler(scale: Scale, [low, high]: Range, [start, end]: Range, room: number): Ruler {
  const { label, unit, factor, log } = scale;
  const range = [low * factor, high * factor] as const;
  const lettering = letteringOf({ label, unit, log, range }, Math.abs(end - start) / room);
  const along = log ? Math.log : Number;
  const [origin, length] = [along(low), along(high) - along(low)];
  return {
    ...lettering,
    ticks: lettering.ticks.map((tick) => ({ ...tick, value: tick.value / factor })),
    pixel(value) {
      if (Math.abs(value) === Infinity) return value < 0 ? start : end;
      return start + ((along(value) - origin) / length) * (end - start);
    },
  };
}

export function layOut(picture: Picture, width: number, height: number): Layout {
  const { left, top } = MARGIN;
  const [right, bottom] = [width - MARGIN.right, height - MARGIN.bottom];
  const x = ruler(picture.x, rangeOf(picture, 0), [left, right], TICK_ROOM.x);
  const y = ruler(picture.y, rangeOf(picture, 1), [bottom, top], TICK_ROOM.y);
  const place = ({ at }: Mark): Spot => [
    x.pixel(at[0]),
    Number.isNaN(at[1]) ? top : y.pixel(at[1]),
  ];
  return { left, right, top, bottom, x, y, place };
}

/** The index of the mark that is nearest, itself or by its curve; −1 if there is none. */
export function nearestMark({ marks, traces }: Picture, layout: Layout, [px, py]: Spot): number {
  let [nearest, least] = [-1, Infinity];
  const consider = (index: number, dx: number, dy: number): void => {
    const distance = dx * dx + dy * dy;
    if (distance < least) [nearest, least] = [index, distance];
  };
  marks.forEach((mark, index) => {
    const [x, y] = layout.place(mark);
    consider(index, x - px, mark.isColumn ? 0 : y - py);
  });
  for (const { spots, result, look } of traces) {
    const index = result ? marks.findIndex((mark) => mark.result === result) : -1;
    if (index < 0) continue;
    const pixels = spots.map(([x, y]) => [layout.x.pixel(x) - px, layout.y.pixel(y) - py]);
    pixels.forEach(([x, y], i) => {
      const [toX, toY] = look === "dots" ? [x, y] : (pixels.at(i + 1) ?? [x, y]);
      const [dx, dy] = [toX - x, toY - y];
      const share = Math.min(Math.max(-(x * dx + y * dy) / (dx * dx + dy * dy) || 0, 0), 1);
      consider(index, x + share * dx, y + share * dy);
    });
  }
  return nearest;
}
