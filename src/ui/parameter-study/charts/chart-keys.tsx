import type { ReactElement } from "react";
import { cross } from "./drawing.tsx";
import type { Key, Picture } from "./picture.ts";

function Sample({ colour, look }: Key): ReactElement {
  if (look === "box") return <rect x={2} width={16} height={12} style={{ fill: colour }} />;
  return (
    <g style={{ stroke: colour }}>
      {look !== "dots" && (
        <path className={look === "dashed" ? "case-dashed" : "case-line"} d="M1 6h18" />
      )}
      {look.endsWith("dots") && <path className="case-dots" d="M10 6h0" />}
    </g>
  );
}

function Entry({ name, children }: { name: string; children: ReactElement }): ReactElement {
  return (
    <li>
      <svg width={20} height={12} aria-hidden>
        {children}
      </svg>
      {name}
    </li>
  );
}

export function ChartKeys({ picture, failed }: { picture: Picture; failed: number }): ReactElement {
  const { keys, ramp, best } = picture;
  return (
    <ul className="case-keys" aria-label="Legend">
      {keys.map((key, index) => (
        <Entry key={index} name={key.name}>
          <Sample {...key} />
        </Entry>
      ))}
      {ramp && (
        <li>
          {`${ramp.label}: ${ramp.low}`}
          <span
            className="case-ramp"
            style={{ background: `linear-gradient(to right in oklab, ${ramp.colours.join()})` }}
          />
          {ramp.high}
        </li>
      )}
      {best && (
        <Entry name={best.name}>
          <path className="case-best" d="M10 1l5 5l-5 5l-5-5z" />
        </Entry>
      )}
      {failed > 0 && (
        <Entry name={`${failed} failed`}>
          <path className="case-failed" d={cross([10, 6])} />
        </Entry>
      )}
    </ul>
  );
}
