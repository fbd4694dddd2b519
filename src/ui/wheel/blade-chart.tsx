import type { ReactElement } from "react";
import { Chart, type Size } from "../contacts/chart.tsx";
import { linearAxis, type Axis } from "../contacts/scale.ts";
import { formatQuantity } from "../controls/format.ts";
import { useWorkspace, workspace } from "../state/workbench.ts";
import { Bars, Columns, wholeTicks } from "./bars.tsx";
import { largestOf, type BladeResponse } from "./blade-response.ts";
import { Stepper } from "./stepper.tsx";

interface BladeChartProps {
  /** Without a repeated output, the bars are the blades' `shares` of the energy. */
  response: BladeResponse | undefined;
  shares: readonly number[];
}

export function BladeChart({ response, shares }: BladeChartProps): ReactElement {
  const energy: BladeResponse = { output: "Energy", unit: "%", now: shares.map((s) => 100 * s) };
  const { output, unit, now, highest, tunedPeak } = response ?? energy;
  const asked = useWorkspace(({ view }) => view.wheel.blade);
  const blade = asked !== null && asked < now.length ? asked : largestOf(now);
  const choose = (index: number | null): void => workspace.setView("wheel", { blade: index });
  const top = 1.08 * Math.max(...(highest ?? now), tunedPeak ?? 0) || 1;
  const axes = ({ width, height }: Size): { x: Axis; y: Axis } => ({
    x: {
      title: "Blade",
      low: 0.5,
      high: now.length + 0.5,
      ticks: wholeTicks(1, now.length, width),
    },
    y: linearAxis(output, unit, { low: 0, high: top }, height / 40),
  });
  const peak = highest ? `, at most ${formatQuantity(highest[blade], unit)}` : "";
  const legend = highest && (
    <span className="wheel-legend">
      <span className="wheel-key-highest">Highest</span>
      {tunedPeak !== undefined && <span className="wheel-key-tuned">Tuned</span>}
    </span>
  );
  return (
    <Stepper
      label="Blade"
      count={now.length}
      index={blade}
      text={`Blade ${blade + 1}: ${formatQuantity(now[blade], unit)}${peak}`}
      onChange={choose}
      legend={legend}
    >
      <Chart label={`${output} of each blade`} axes={axes}>
        {(frame) => (
          <>
            {highest && <Bars frame={frame} first={1} values={highest} className="wheel-highest" />}
            <Bars frame={frame} first={1} values={now} className="chart-bar" />
            {tunedPeak !== undefined && (
              <path
                className="wheel-tuned"
                d={`M${frame.x(0.5)} ${frame.y(tunedPeak)}H${frame.x(now.length + 0.5)}`}
              />
            )}
            <Columns
              frame={frame}
              first={1}
              count={now.length}
              top={top}
              chosen={blade}
              onChoose={choose}
            />
          </>
        )}
      </Chart>
    </Stepper>
  );
}
