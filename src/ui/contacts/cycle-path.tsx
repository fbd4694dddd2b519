import type { ReactElement } from "react";
import type { ContactState } from "../../contact/law.ts";
import type { Frame } from "./chart.tsx";
import { Cursor } from "./cursor.tsx";
import { stretchesOf, valueAt } from "./cycles.ts";

interface Trace {
  frame: Frame;
  x: readonly number[];
  y: readonly number[];
}

/** SVG points for the steps that lead to samples `start` up to `end`; by default the whole cycle. */
export function pointsOf({ frame, x, y }: Trace, start = 0, end = x.length): string {
  return Array.from({ length: end - start + 1 }, (_, step) => {
    const sample = (start + step - 1 + x.length) % x.length;
    return `${frame.x(x[sample]).toFixed(1)},${frame.y(y[sample]).toFixed(1)}`;
  }).join(" ");
}

/** A closed path coloured by the contact's state, with a point that runs along it. */
export function CyclePath({
  states,
  ...trace
}: Trace & { states: readonly ContactState[] }): ReactElement {
  const { frame, x, y } = trace;
  return (
    <>
      {stretchesOf(states).map(({ state, start, end }) => (
        <polyline
          key={start}
          className={`chart-line state-${state}`}
          points={pointsOf(trace, start, end)}
        />
      ))}
      <Cursor at={(phase) => [frame.x(valueAt(x, phase)), frame.y(valueAt(y, phase))]}>
        <circle r={5} />
      </Cursor>
    </>
  );
}
