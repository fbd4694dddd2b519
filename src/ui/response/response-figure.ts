import type { Data, LayoutAxis, ScatterLine } from "plotly.js";
import { largestAmplitude, type Curve, type Point } from "../../analysis/result.ts";
import type { StudyInput } from "../../study/schema.ts";
import type { Palette } from "../plot/palette.ts";
import { plainText } from "../plot/plain-text.ts";
import type { Figure } from "../plot/plotly.ts";

export interface Response {
  analysis: StudyInput["analysis"];
  curves: readonly Curve[];
  ghost: readonly Curve[];
}

export const ENVELOPE_NAME = "Largest output";
export const GHOST_NAME = "Previous";

function axis(title: string, palette: Palette): Partial<LayoutAxis> {
  return {
    title: { text: title, standoff: 12 },
    gridcolor: palette.border,
    linecolor: palette.muted,
    zeroline: false,
    automargin: true,
  };
}

/** Amplitude against frequency: each output, their envelope, and the envelope before the edit. */
export function responseFigure({ analysis, curves, ghost }: Response, palette: Palette): Figure {
  const unit = analysis.unit ?? "Hz";

  const trace = (
    name: string,
    { points }: Curve,
    amplitudeOf: (point: Point) => number,
    line: Partial<ScatterLine>,
  ): Data => ({
    type: "scatter",
    mode: "lines",
    name: plainText(name),
    x: points.map(({ frequency }) => frequency),
    y: points.map(amplitudeOf),
    line,
    hovertemplate: `${plainText(name)}<br>%{y:.4s}m at %{x:.5r} ${unit}<extra></extra>`,
  });
  const outputTraces = (curve: Curve): Data[] =>
    Object.keys(curve.points.at(0)?.outputs ?? {}).map((name) =>
      trace(name, curve, ({ outputs }) => outputs[name].first, {
        color: palette.accentSoft,
        width: 1,
      }),
    );
  const ghostLine = { color: palette.ghost, width: 1.5, dash: "dot" } as const;
  const envelopeLine = { color: palette.accent, width: 2.5 };

  // The whole range from the start, so that the curve grows across a still axis.
  const range =
    analysis.kind === "frequency-response"
      ? [analysis.from, analysis.to].sort((low, high) => low - high)
      : undefined;

  return {
    data: [
      ...curves.flatMap(outputTraces),
      ...ghost.map((curve) => trace(GHOST_NAME, curve, largestAmplitude, ghostLine)),
      ...curves.map((curve) => trace(ENVELOPE_NAME, curve, largestAmplitude, envelopeLine)),
    ],
    layout: {
      xaxis: { ...axis(`Frequency (${unit})`, palette), range },
      yaxis: {
        ...axis("First-harmonic amplitude, zero to peak (m)", palette),
        rangemode: "tozero",
        exponentformat: "SI",
      },
      // Keeps the user's zoom while points arrive.
      uirevision: "response",
      showlegend: false,
      margin: { l: 72, r: 16, t: 8, b: 48 },
      font: { family: palette.font, color: palette.muted, size: 13 },
      hoverlabel: { bgcolor: palette.surface, font: { color: palette.text } },
      paper_bgcolor: palette.surface,
      plot_bgcolor: palette.surface,
    },
  };
}
