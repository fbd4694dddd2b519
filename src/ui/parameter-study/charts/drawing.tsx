/** The part of a chart that does not follow the pointer. Shapes that look alike are one path. */
import { memo, type ReactElement } from "react";
import type { Tick } from "../../plot/ticks.ts";
import type { Layout } from "./layout.ts";
import { groupBy, type Box, type Picture, type Spot, type Trace } from "./picture.ts";

const at = ([x, y]: Spot): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const isDrawn = ([x, y]: Spot): boolean => Number.isFinite(x + y);

export const cross = (spot: Spot): string => `M${at(spot)}m-4-4l8 8m0-8l-8 8`;
const diamond = (spot: Spot): string => `M${at(spot)}m0-8l8 8l-8 8l-8-8z`;

/** A spot without neighbours still shows, as a line of no length with round ends. */
export function pathOf(spots: readonly Spot[], { x, y }: Layout, joined: boolean): string {
  const pixels = spots.map((spot): Spot => [x.pixel(spot[0]), y.pixel(spot[1])]);
  return pixels
    .map((pixel, i) => {
      if (!isDrawn(pixel)) return "";
      return joined && i > 0 && isDrawn(pixels[i - 1]) ? `L${at(pixel)}` : `M${at(pixel)}h0`;
    })
    .join("");
}

function boxPath({ from, to }: Box, { x, y }: Layout): string {
  const corner = ([a, b]: Spot): string => at([x.pixel(a), y.pixel(b)]);
  return `M${[from, [to[0], from[1]] as const, to, [from[0], to[1]] as const].map(corner).join("L")}z`;
}

function Traces({ traces, layout }: { traces: Trace[]; layout: Layout }): ReactElement {
  const [{ look, colour }] = traces;
  const path = (joined: boolean): string =>
    traces.map(({ spots }) => pathOf(spots, layout, joined)).join("");
  return (
    <g style={{ stroke: colour }}>
      {look !== "dots" && (
        <path className={look === "dashed" ? "case-dashed" : "case-line"} d={path(true)} />
      )}
      {look.endsWith("dots") && <path className="case-dots" d={path(false)} />}
    </g>
  );
}

function TickText({ text, exponent }: Tick): ReactElement {
  return (
    <>
      {text}
      {exponent && (
        <tspan dy={-5} fontSize="0.8em">
          {exponent}
        </tspan>
      )}
    </>
  );
}

function Axes({ left, right, top, bottom, x, y }: Layout): ReactElement {
  return (
    <>
      {x.ticks.map((tick) => (
        <g key={tick.value} transform={`translate(${x.pixel(tick.value)})`}>
          <line className="case-grid" y1={top} y2={bottom} />
          <text y={bottom + 15} textAnchor="middle">
            <TickText {...tick} />
          </text>
        </g>
      ))}
      {y.ticks.map((tick) => (
        <g key={tick.value} transform={`translate(0 ${y.pixel(tick.value)})`}>
          <line className="case-grid" x1={left} x2={right} />
          <text x={left - 6} y={4} textAnchor="end">
            <TickText {...tick} />
          </text>
        </g>
      ))}
      <path className="case-axis" d={`M${left} ${top}V${bottom}H${right}`} />
      <text className="case-title" x={(left + right) / 2} y={bottom + 32}>
        {x.title}
      </text>
      <text className="case-title" transform={`translate(11 ${(top + bottom) / 2}) rotate(-90)`}>
        {y.title}
      </text>
    </>
  );
}

export const Drawing = memo(function Drawing(props: { picture: Picture; layout: Layout }) {
  const { picture, layout } = props;
  const failed = picture.marks.filter(({ result }) => result.status === "failed");
  const best = picture.marks.find(({ result }) => result === picture.best?.result);
  return (
    <>
      <Axes {...layout} />
      {[...groupBy(picture.boxes, ({ colour }) => colour)].map(([colour, boxes]) => (
        <path
          key={colour}
          className={boxes[0].outlined ? "case-bars" : "case-cells"}
          style={{ fill: colour }}
          d={boxes.map((box) => boxPath(box, layout)).join("")}
        />
      ))}
      {[...groupBy(picture.traces, ({ look, colour }) => look + colour)].map(([key, traces]) => (
        <Traces key={key} traces={traces} layout={layout} />
      ))}
      {failed.length > 0 && (
        <path
          className="case-failed"
          d={failed.map(layout.place).filter(isDrawn).map(cross).join("")}
        />
      )}
      {best && <path className="case-best" d={diamond(layout.place(best))} />}
    </>
  );
});
