import type { ReactElement } from "react";
import { harmonicIndex, waveOf } from "../../model/wheel/aliasing.ts";
import { Chart, type Size } from "../contacts/chart.tsx";
import { linearAxis, type Axis } from "../contacts/scale.ts";
import { shortWave } from "../response/diagram/wave-words.ts";
import { useWorkspace, workspace } from "../state/workbench.ts";
import { Bars, Columns, wholeTicks } from "./bars.tsx";
import { largestOf } from "./blade-response.ts";
import { percent } from "./facts.ts";
import { Stepper } from "./stepper.tsx";

/** `shares` are those of the harmonic indices. Backward waves stand left of 0, forward ones right. */
export function WaveChart({ shares }: { shares: readonly number[] }): ReactElement {
  const blades = shares.length;
  const first = -Math.floor(blades / 2);
  const last = first + blades - 1;
  const indices = shares.map((_, bar) => harmonicIndex(-(first + bar), blades));
  const values = indices.map((index) => 100 * shares[index]);
  const asked = useWorkspace(({ view }) => view.wheel.wave);
  const chosen = asked !== null && asked < blades ? asked : largestOf(values);
  const choose = (wave: number | null): void => workspace.setView("wheel", { wave });
  const top = 1.08 * Math.max(...values) || 1;
  const axes = ({ width, height }: Size): { x: Axis; y: Axis } => ({
    x: {
      title: "← backward · Nodal diameter · forward →",
      low: first - 0.5,
      high: last + 0.5,
      ticks: wholeTicks(first, last, width),
    },
    y: linearAxis("Energy", "%", { low: 0, high: top }, height / 40),
  });
  const index = indices[chosen];
  return (
    <Stepper
      label="Wave"
      count={blades}
      index={chosen}
      text={`${shortWave(waveOf(index, blades))}: ${percent(shares[index])} of the energy`}
      onChange={choose}
    >
      <Chart label="Energy of each wave" axes={axes}>
        {(frame) => (
          <>
            <Bars frame={frame} first={first} values={values} className="chart-bar" />
            <Columns
              frame={frame}
              first={first}
              count={blades}
              top={top}
              chosen={chosen}
              onChoose={choose}
            />
          </>
        )}
      </Chart>
    </Stepper>
  );
}
