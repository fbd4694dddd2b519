import { memo, useCallback, type ReactElement } from "react";
import { Plot } from "../plot/plot.tsx";
import type { Scene } from "./chart/layers.ts";
import { responseChart } from "./chart/response-chart.ts";
import { Cursor } from "./point/cursor.tsx";

interface ResponsePlotProps {
  scene: Scene;
  zooms: boolean;
  setZooms: (zooms: boolean) => void;
}

/** Points arrive more often than they are drawn, and the cursor follows the drawing. */
const StillCursor = memo(Cursor);

export function ResponsePlot({ scene, ...zooming }: ResponsePlotProps): ReactElement {
  const source = useCallback(() => responseChart(scene), [scene]);
  const { subplots, x } = scene.plan;
  return (
    <Plot
      label={`${subplots.map(({ label }) => label).join(", ")} against ${x.label.toLowerCase()}`}
      source={source}
      overlay={({ chart, frame }) => <StillCursor scene={chart.scene} frame={frame} {...zooming} />}
    />
  );
}
