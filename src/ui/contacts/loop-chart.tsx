import type { ReactElement } from "react";
import type { CoordinateCycle } from "../../analysis/point-details.ts";
import type { LocalUnits } from "../../study/units.ts";
import { Chart } from "./chart.tsx";
import { CyclePath, pointsOf } from "./cycle-path.tsx";
import { linearAxis, rangeOf } from "./scale.ts";
import { StateLegend } from "./state-legend.tsx";

/** A limit further out than this many times the force would squash the loop flat. */
const FURTHEST_LIMIT = 4;

export function LoopChart({
  cycle,
  units,
}: {
  cycle: CoordinateCycle;
  units: LocalUnits;
}): ReactElement {
  const { displacement, force, limit, state, role } = cycle;
  const rubs = role === "tangent";
  // In a plane it may slip across this coordinate, whose own force then says little.
  const slips = state.includes("slip");
  const used = Math.max(...force.map(Math.abs)) / Math.max(...limit);
  const limits = rubs && used > 1 / FURTHEST_LIMIT ? [limit, limit.map((value) => -value)] : [];
  return (
    <>
      <Chart
        label="Contact force against displacement"
        axes={({ width, height }) => ({
          x: linearAxis("Relative displacement", units.motion, rangeOf(displacement), width / 60),
          y: linearAxis(
            role === "normal" ? "Normal force, less any preload" : "Force",
            units.force,
            rangeOf(force, ...limits),
            height / 40,
          ),
        })}
      >
        {(frame) => (
          <>
            <polygon
              className="chart-area"
              points={pointsOf({ frame, x: displacement, y: force })}
            />
            {limits.map((y, side) => (
              <polyline
                key={side}
                className="chart-limit"
                points={pointsOf({ frame, x: displacement, y })}
              />
            ))}
            <CyclePath frame={frame} x={displacement} y={force} states={state} />
          </>
        )}
      </Chart>
      {role !== "spring" && (
        <StateLegend states={state}>
          {limits.length > 0 && <li className="legend-limit">Coulomb limit</li>}
          {rubs && limits.length === 0 && used <= 1 && !slips && (
            <li className="legend-note">{`reaches ${(100 * used).toPrecision(2)}% of its Coulomb limit`}</li>
          )}
        </StateLegend>
      )}
    </>
  );
}
