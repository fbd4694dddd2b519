import type { ReactElement } from "react";
import type { Stroke } from "./chart.ts";
import { SERIES_COLOURS } from "./palette.ts";

const SYMBOLS: Record<NonNullable<Stroke["symbol"]>, string> = {
  circle: "M9 6a4 4 0 1 0 8 0a4 4 0 1 0 -8 0",
  "circle-open": "M9 6a4 4 0 1 0 8 0a4 4 0 1 0 -8 0",
  "diamond-open": "M8 6l5 -5l5 5l-5 5z",
  "triangle-down": "M9 3h8l-4 7z",
  x: "M9 2l8 8m0 -8l-8 8",
};

export function cssColour(colour: Stroke["colour"]): string {
  if (typeof colour === "number") return `var(--series-${(colour % SERIES_COLOURS) + 1})`;
  return colour === "accentSoft" ? "var(--accent-soft)" : `var(--${colour})`;
}

/** A sample of a line, for a legend. */
export function Swatch({ stroke }: { stroke: Stroke }): ReactElement {
  const { symbol, dash, width, faded } = stroke;
  const colour = cssColour(stroke.colour);
  return (
    <svg className="swatch" width={26} height={12} opacity={faded ? 0.4 : 1} aria-hidden>
      <path
        d={symbol ? SYMBOLS[symbol] : "M0 6h26"}
        fill={symbol?.endsWith("-open") ? "none" : colour}
        stroke={colour}
        strokeWidth={symbol ? 1.5 : width}
        strokeDasharray={symbol ? undefined : dash}
      />
    </svg>
  );
}
