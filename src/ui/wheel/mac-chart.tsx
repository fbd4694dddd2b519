import type { ReactElement } from "react";
import type { TunedMatch } from "../../analysis/result.ts";
import { Chart, type Frame, type Size } from "../contacts/chart.tsx";
import type { Axis } from "../contacts/scale.ts";
import { formatQuantity } from "../controls/format.ts";
import { selectionAt } from "../state/selection.ts";
import type { Solution } from "../state/solution.ts";
import { useSelectedPoint, workspace } from "../state/workbench.ts";
import { Columns, wholeTicks } from "./bars.tsx";
import { largestOf } from "./blade-response.ts";
import { Stepper } from "./stepper.tsx";

const SHADES = 20;

/** A pair is two modes high, so that a tuned wheel would fill the diagonal. */
function Cells({ match, frame: { x, y } }: { match: TunedMatch; frame: Frame }): ReactElement {
  const shades = new Array<string>(SHADES + 1).fill("");
  let below = 0;
  for (const [column, { modes }] of match.tuned.entries()) {
    const [bottom, top] = [y(below + 0.5), y(below + modes + 0.5)];
    for (const [mode, row] of match.mac.entries()) {
      const shade = Math.round(SHADES * row[column]);
      if (shade > 0)
        shades[shade] += `M${x(mode + 0.5)} ${bottom}V${top}H${x(mode + 1.5)}V${bottom}Z`;
    }
    below += modes;
  }
  return (
    <g className="chart-bar">
      {shades.map((d, shade) => d && <path key={shade} d={d} opacity={shade / SHADES} />)}
    </g>
  );
}

/** The MAC of each mistuned mode with each tuned one. Choosing a column selects its mode. */
export function MacChart({ solution }: { solution: Solution }): ReactElement {
  const selected = useSelectedPoint()?.index ?? 0;
  const match = solution.header?.tunedMatch;
  if (!match)
    return <p className="panel-empty wheel-chart">The MAC appears once all modes are found.</p>;
  const count = match.mac.length;
  const tunedCount = match.tuned.reduce((sum, { modes }) => sum + modes, 0);
  const choose = (mode: number | null): void =>
    workspace.select(mode === null ? null : selectionAt(solution, 0, mode));
  const axis = (title: string, last: number, pixels: number): Axis => ({
    title,
    low: 0.5,
    high: last + 0.5,
    ticks: wholeTicks(1, last, pixels),
  });
  const axes = ({ width, height }: Size): { x: Axis; y: Axis } => ({
    x: axis("Mistuned mode", count, width),
    y: axis("Tuned mode", tunedCount, height),
  });

  const mode = Math.min(selected, count - 1);
  const nearest = largestOf(match.mac[mode]);
  const { frequency, nodalDiameter } = match.tuned[nearest];
  const name = nodalDiameter === undefined ? "the tuned modes" : `${nodalDiameter} ND`;
  const at = formatQuantity(frequency, solution.study.analysis.unit, 5);
  const text = `Mode ${mode + 1}: MAC ${match.mac[mode][nearest].toFixed(2)} with ${name} at ${at}`;
  const legend = (
    <span className="wheel-legend">
      0<span className="wheel-ramp" />1
    </span>
  );
  return (
    <Stepper
      label="Mistuned mode"
      count={count}
      index={mode}
      text={text}
      onChange={choose}
      legend={legend}
    >
      <Chart label="MAC of the mistuned modes with the tuned ones" axes={axes}>
        {(frame) => (
          <>
            <Cells match={match} frame={frame} />
            <Columns
              frame={{ ...frame, y: (value) => frame.y(value + 0.5) }}
              first={1}
              count={count}
              top={tunedCount}
              chosen={mode}
              onChoose={choose}
            />
          </>
        )}
      </Chart>
    </Stepper>
  );
}
