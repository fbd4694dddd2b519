/** Turns a chart into plotly's terms, leaving it nothing to measure or to range by itself. */
import type { Annotations, Layout, LayoutAxis, PlotData } from "plotly.js";
import { prefixedUnit } from "../controls/format.ts";
import type { Axis, Chart, Line, Path, Stroke } from "./chart.ts";
import type { Frame, Scale } from "./frame.ts";
import type { Palette } from "./palette.ts";
import { plainText } from "./plain-text.ts";
import { thin } from "./thin.ts";

/** Settings of plotly that its published types lack. */
declare module "plotly.js" {
  interface LayoutAxis {
    minorloglabels: "small digits" | "complete" | "none";
    ticklabelstandoff: number;
  }
  interface Margin {
    autoexpand: boolean;
  }
}

export interface Figure {
  data: Partial<PlotData>[];
  layout: Partial<Layout>;
}

const PIXELS_PER_TICK = { x: 70, y: 38 };

function shownUnit({ unit, range, log }: Axis): { unit: string; size: number } {
  const largest = Math.max(...range.map(Math.abs));
  return prefixedUnit(log ? Math.sqrt(range[0] * range[1]) : largest, unit);
}

function titleOf(axis: Axis): string {
  const { unit } = shownUnit(axis);
  return plainText(unit === "" ? axis.label : `${axis.label} (${unit})`);
}

function layoutAxis(axis: Axis, ticks: number, palette: Palette): Partial<LayoutAxis> {
  const { size } = shownUnit(axis);
  const range = axis.range.map((end) => (axis.log ? Math.log10(end / size) : end / size));
  return {
    type: axis.log ? "log" : "linear",
    range,
    fixedrange: true,
    ...(axis.step ? { tick0: 0, dtick: axis.step } : { nticks: Math.max(Math.round(ticks), 3) }),
    ...(axis.log && { minorloglabels: "complete" }),
    exponentformat: "power",
    tickangle: 0,
    ticklabelstandoff: 4,
    gridcolor: palette.grid,
    linecolor: palette.border,
    zeroline: false,
  };
}

export function styleOf(stroke: Stroke, palette: Palette): Partial<PlotData> {
  const { colour, width, dash, symbol, faded } = stroke;
  const { series } = palette;
  const color = typeof colour === "number" ? series[colour % series.length] : palette[colour];
  const common = { type: "scatter", opacity: faded ? 0.4 : 1 } as const;
  if (symbol)
    return { ...common, mode: "markers", marker: { color, symbol, size: 5 + 1.5 * width } };
  const pattern = (dash?.replace(/\d+/g, "$&px").replaceAll(" ", ",") ?? "solid") as "solid";
  return { ...common, mode: "lines", line: { color, width, dash: pattern, simplify: false } };
}

function inPixels(values: ArrayLike<number>, { toPixel }: Scale): Float64Array {
  const pixels = new Float64Array(values.length);
  for (let index = 0; index < pixels.length; index++) pixels[index] = toPixel(values[index]);
  return pixels;
}

function rowTraces(chart: Chart, frame: Frame, row: number, palette: Palette): Figure["data"] {
  const { axis, lines } = chart.rows[row];
  const [xSize, ySize] = [chart.x, axis].map((each) => shownUnit(each).size);
  const stretchesOf = ({ x, y }: Path, { symbol }: Stroke): number[][] =>
    symbol
      ? [Array.from(x, (_, index) => index)]
      : thin(inPixels(x, frame.x), inPixels(y, frame.rows[row]));

  function traceOf({ name, stroke, paths, labels }: Line): Partial<PlotData> {
    const x: (number | null)[] = [];
    const y: (number | null)[] = [];
    for (const path of paths) {
      for (const stretch of stretchesOf(path, stroke)) {
        if (x.length > 0) [x, y].forEach((values) => values.push(null));
        for (const index of stretch) {
          x.push(path.x[index] / xSize);
          y.push(path.y[index] / ySize);
        }
      }
    }
    return {
      ...styleOf(stroke, palette),
      ...(labels && {
        mode: "text+markers",
        text: labels.map(plainText),
        textposition: "top center",
        textfont: { color: palette.text },
      }),
      ...(stroke.symbol && { cliponaxis: false }),
      name: plainText(name),
      x,
      y,
      yaxis: `y${row === 0 ? "" : row + 1}`,
      hoverinfo: "skip",
      showlegend: false,
    };
  }

  // Plotly leaves out an axis that has no trace.
  const blank: Line = { name: "", stroke: { colour: "ghost", width: 0 }, paths: [] };
  return (lines.length > 0 ? lines : [blank]).map(traceOf);
}

export function figureOf(chart: Chart, frame: Frame, palette: Palette): Figure {
  const top = frame.rows[0].end;
  const bottom = frame.rows[frame.rows.length - 1].start;
  const shareOf = (pixel: number): number => (bottom - pixel) / (bottom - top);
  const verticalAxes = chart.rows.map(({ axis }, row): [string, Partial<LayoutAxis>] => {
    const { start, end } = frame.rows[row];
    const style = layoutAxis(axis, (start - end) / PIXELS_PER_TICK.y, palette);
    return [`yaxis${row === 0 ? "" : row + 1}`, { ...style, domain: [start, end].map(shareOf) }];
  });
  // Titles lie level above their rows, where no row is too short for them.
  const titles = chart.rows.map(({ axis }, row): Partial<Annotations> => ({
    text: titleOf(axis),
    font: { color: palette.text },
    showarrow: false,
    xref: "paper",
    yref: "paper",
    x: 0,
    y: shareOf(frame.rows[row].end),
    xanchor: "left",
    yanchor: "bottom",
    yshift: 1,
  }));
  return {
    data: chart.rows.flatMap((_, row) => rowTraces(chart, frame, row, palette)),
    layout: {
      width: frame.width,
      height: frame.height,
      margin: {
        l: frame.x.start,
        r: frame.width - frame.x.end,
        t: top,
        b: frame.height - bottom,
        autoexpand: false,
      },
      xaxis: {
        ...layoutAxis(chart.x, (frame.x.end - frame.x.start) / PIXELS_PER_TICK.x, palette),
        anchor: `y${chart.rows.length === 1 ? "" : chart.rows.length}` as "y",
        title: { text: titleOf(chart.x), standoff: 8, font: { size: 12, color: palette.text } },
      },
      ...Object.fromEntries(verticalAxes),
      annotations: titles,
      showlegend: false,
      font: { family: palette.font, color: palette.muted, size: 12 },
      paper_bgcolor: palette.surface,
      plot_bgcolor: palette.surface,
    },
  };
}
