import type { ReactElement } from "react";
import { useWorkspace, workspace } from "../state/workbench.ts";

/** Steps through the cycle while the animation is paused. */
export function PhaseSlider(): ReactElement | null {
  const { paused, phase } = useWorkspace(({ view }) => view.shape);
  if (!paused) return null;
  const degrees = Math.round(360 * phase);
  return (
    <label className="shape-phase hint">
      {`ωt = ${degrees}°`}
      <input
        type="range"
        aria-label="Instant of the cycle"
        aria-valuetext={`${degrees}°`}
        min={0}
        max={360}
        value={degrees}
        onChange={({ target }) => workspace.setView("shape", { phase: target.valueAsNumber / 360 })}
      />
    </label>
  );
}
