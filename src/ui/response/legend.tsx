import type { ReactElement } from "react";
import { Swatch } from "../plot/swatch.tsx";
import type { Scene } from "./chart/layers.ts";
import { legendOf } from "./chart/response-chart.ts";

export function Legend({ scene }: { scene: Scene }): ReactElement {
  const entries = [...legendOf(scene), ...scene.layers.filter(({ role }) => role !== "pin")];
  return (
    <ul className="response-legend" aria-label="Legend" tabIndex={0}>
      {entries.map(({ name, note, stroke }, index) => (
        <li key={index}>
          <Swatch stroke={stroke} />
          {name} {note && <span>{note}</span>}
        </li>
      ))}
    </ul>
  );
}
