import type { ReactElement } from "react";
import type { Harmonic } from "../../analysis/point-details.ts";
import { formatQuantity } from "../controls/format.ts";
import { Chart, type Size } from "./chart.tsx";
import type { Axis } from "./scale.ts";

const DECADES = 5;
const LABEL_WIDTH = 34;
const WIDEST_BAR = 30;

interface HarmonicsChartProps {
  /** From the mean upwards. */
  harmonics: readonly Harmonic[];
  unit: string;
}

export function HarmonicsChart({ harmonics, unit }: HarmonicsChartProps): ReactElement {
  const levels = harmonics.map(({ amplitude }) => Math.log10(Math.abs(amplitude)));
  const top = Math.ceil(Math.max(...levels));
  if (!Number.isFinite(top))
    return <p className="panel-empty">This is zero all through the cycle.</p>;

  function axes({ width }: Size): { x: Axis; y: Axis } {
    const every = Math.ceil((harmonics.length * LABEL_WIDTH) / width);
    const orders = harmonics.map((_, value) => ({
      value,
      label: value === 0 ? "mean" : String(value),
    }));
    const decades = Array.from({ length: DECADES + 1 }, (_, below) => ({
      value: top - below,
      label: formatQuantity(10 ** (top - below), unit),
    }));
    return {
      x: {
        title: "Harmonic",
        low: -0.6,
        high: harmonics.length - 0.4,
        ticks: orders.filter(({ value }) => value % every === 0),
      },
      y: { title: "Amplitude, zero to peak", low: top - DECADES, high: top, ticks: decades },
    };
  }

  const describe = (order: number): string => {
    const { amplitude, phaseDeg } = harmonics[order];
    const size = formatQuantity(amplitude, unit);
    return order === 0 ? `Mean: ${size}` : `Harmonic ${order}: ${size} at ${phaseDeg.toFixed(1)}°`;
  };
  const shown = [...levels.keys()].filter((order) => levels[order] > top - DECADES);
  return (
    <Chart label={shown.map(describe).join("; ")} axes={axes}>
      {({ x, y }) => {
        const width = Math.min(0.6 * (x(1) - x(0)), WIDEST_BAR);
        return shown.map((order) => (
          <rect
            key={order}
            className="chart-bar"
            x={x(order) - width / 2}
            y={y(levels[order])}
            width={width}
            height={y(top - DECADES) - y(levels[order])}
          >
            <title>{describe(order)}</title>
          </rect>
        ));
      }}
    </Chart>
  );
}
