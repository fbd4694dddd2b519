import { useCallback, type ReactElement } from "react";
import type { Palette } from "../plot/palette.ts";
import { Plot } from "../plot/plot.tsx";
import { useRun, useWorkspace } from "../state/workbench.ts";
import { ENVELOPE_NAME, GHOST_NAME, responseFigure } from "./response-figure.ts";

const NONE = [] as const;

export function ResponsePlot(): ReactElement {
  const { analysis } = useWorkspace(({ study }) => study);
  const curves = useRun((run) => run.solution?.curves ?? NONE);
  const ghost = useRun((run) => run.ghost?.curves ?? NONE);
  const figure = useCallback(
    (palette: Palette) => responseFigure({ analysis, curves, ghost }, palette),
    [analysis, curves, ghost],
  );
  return (
    <>
      <Plot label="Amplitude against frequency" figure={figure} />
      <ul className="legend hint">
        <li className="legend-envelope">{ENVELOPE_NAME}</li>
        <li className="legend-output">Each output</li>
        {ghost.length > 0 && <li className="legend-ghost">{GHOST_NAME}</li>}
        <li className="legend-help">Drag to zoom, double-click to zoom out</li>
      </ul>
    </>
  );
}
