import type { ReactElement } from "react";
import type { ContactDetails } from "../../analysis/point-details.ts";
import { workspace } from "../state/workbench.ts";
import { Chart, type Frame, type Size } from "./chart.tsx";
import { Cursor } from "./cursor.tsx";
import { stretchesOf, timelineRows, type TimelineRow } from "./cycles.ts";
import type { Axis } from "./scale.ts";
import { StateLegend } from "./state-legend.tsx";

const PHASE_AXIS: Axis = {
  title: "Phase of the cycle (°)",
  low: 0,
  high: 360,
  ticks: [0, 90, 180, 270, 360].map((value) => ({ value, label: String(value) })),
};
const LABEL_HEIGHT = 16;
const TALLEST_ROW = 36;

interface RowProps {
  row: TimelineRow;
  place: number;
  frame: Frame;
  chosen: boolean;
}

function Row({ row, place, frame, chosen }: RowProps): ReactElement {
  const { contact, axis, name, states } = row;
  const height = Math.min(0.84 * (frame.y(1) - frame.y(0)), TALLEST_ROW);
  const y = frame.y(place) - height / 2;
  const x = (sample: number): number => frame.x((360 * sample) / states.length);
  return (
    <g
      className="timeline-row"
      onClick={() => workspace.setView("contacts", { index: contact, axis })}
    >
      <title>{name}</title>
      {stretchesOf(states).map(({ state, start, end }) => (
        <rect
          key={start}
          className={`state-${state}`}
          x={x(start)}
          y={y}
          width={x(end) - x(start)}
          height={height}
        />
      ))}
      {chosen && (
        <path
          className="timeline-chosen"
          d={`M${x(states.length) + 3} ${frame.y(place)}l8 -5v10z`}
        />
      )}
    </g>
  );
}

interface TimelineChartProps {
  contacts: readonly ContactDetails[];
  chosen: number;
}

export function TimelineChart({ contacts, chosen }: TimelineChartProps): ReactElement {
  const rows = timelineRows(contacts, chosen);
  function axes({ height }: Size): { x: Axis; y: Axis } {
    const every = Math.ceil((rows.length * LABEL_HEIGHT) / height);
    const ticks = rows
      .map(({ label }, value) => ({ value, label }))
      .filter(({ value }) => value % every === 0);
    return { x: PHASE_AXIS, y: { title: "Contact", low: rows.length - 0.5, high: -0.5, ticks } };
  }
  return (
    <>
      <Chart label="State of every contact through the cycle" axes={axes}>
        {(frame) => (
          <>
            {rows.map((row, place) => (
              <Row
                key={place}
                row={row}
                place={place}
                frame={frame}
                chosen={row.contact === chosen}
              />
            ))}
            <Cursor at={(phase) => [frame.x(360 * phase), 0]}>
              <line y1={frame.y(-0.5)} y2={frame.y(rows.length - 0.5)} />
            </Cursor>
          </>
        )}
      </Chart>
      <StateLegend states={rows.flatMap(({ states }) => states)} />
    </>
  );
}
