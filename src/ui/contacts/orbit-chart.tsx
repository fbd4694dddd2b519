import type { ReactElement } from "react";
import type { CoordinateCycle } from "../../analysis/point-details.ts";
import type { LocalUnits } from "../../study/units.ts";
import { Chart, type Size } from "./chart.tsx";
import { CyclePath } from "./cycle-path.tsx";
import { linearAxis, rangeOf, type Axis, type Range } from "./scale.ts";
import { StateLegend } from "./state-legend.tsx";

interface OrbitChartProps {
  tangents: CoordinateCycle[];
  units: LocalUnits;
}

export function OrbitChart({ tangents: [first, second], units }: OrbitChartProps): ReactElement {
  /** Both to one scale, so that a circle looks like one. */
  function axes({ width, height }: Size): { x: Axis; y: Axis } {
    const [x, y] = [rangeOf(first.displacement), rangeOf(second.displacement)];
    const moves = (cycle: CoordinateCycle): number => Number(cycle.displacement.some(Boolean));
    const perPixel =
      Math.max(
        (moves(first) * (x.high - x.low)) / width,
        (moves(second) * (y.high - y.low)) / height,
      ) || 1;
    const widen = ({ low, high }: Range, pixels: number): Range => ({
      low: (low + high - perPixel * pixels) / 2,
      high: (low + high + perPixel * pixels) / 2,
    });
    return {
      x: linearAxis("Along the first tangent", units.motion, widen(x, width), width / 60),
      y: linearAxis("Along the second", units.motion, widen(y, height), height / 60),
    };
  }
  const states = first.state.map((state, sample) =>
    state === "stick" ? second.state[sample] : state,
  );
  return (
    <>
      <Chart label="Orbit of the relative motion in the contact's plane" axes={axes}>
        {(frame) => (
          <CyclePath frame={frame} x={first.displacement} y={second.displacement} states={states} />
        )}
      </Chart>
      <StateLegend states={states} />
    </>
  );
}
