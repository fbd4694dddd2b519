import type { ReactElement } from "react";
import type { Stroke } from "./chart.ts";
import { pathStyle, symbolPath } from "./look.ts";

/** A hairline that is plain among its like is hard to make out alone. */
const THINNEST = 1.25;

/** A sample of a line, for a legend. */
export function Swatch({ stroke }: { stroke: Stroke }): ReactElement {
  return (
    <svg className="swatch" width={26} height={12} aria-hidden>
      <path
        d={stroke.symbol ? symbolPath(stroke, 13, 6) : "M0 6h26"}
        {...pathStyle({ ...stroke, width: Math.max(stroke.width, THINNEST) })}
      />
    </svg>
  );
}
