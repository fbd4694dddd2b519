import type { ReactElement } from "react";
import { isWheel } from "../../../model/structures.ts";
import { waveOf } from "../../../model/wheel/aliasing.ts";
import type { Scene } from "../chart/layers.ts";
import { formatReading, frequencyReading } from "../chart/readings.ts";
import { shortWave } from "./wave-words.ts";

/** What the diagram says of the wheel's own engine order. */
export function DiagramHeadline({ scene }: { scene: Scene }): ReactElement {
  const { plan, solution, standing } = scene;
  const { structure, analysis } = solution.study;
  const summary: Partial<Record<string, number>> = solution.header?.summary ?? {};
  const { crossings, firstCrossingRpm, excitedFrequencyHz } = summary;
  if (!isWheel(structure)) return <p className="peak" />;
  const { engineOrder, blades } = structure;
  const className = standing === "complete" ? "peak" : "peak peak-unsettled";

  if (analysis.kind === "campbell") {
    if (crossings === undefined) return <p className={className}>Crossings come last</p>;
    return (
      <p className={className}>
        <strong>{`${crossings} crossing${crossings === 1 ? "" : "s"}`}</strong>
        {standing === "incomplete" && " found"}
        {firstCrossingRpm !== undefined &&
          `, order ${engineOrder} first at ${formatReading(firstCrossingRpm, plan.x)}`}
      </p>
    );
  }
  const reading = frequencyReading(solution.study, plan.view.frequencyUnit);
  return (
    <p className={className}>
      {`Order ${engineOrder} excites `}
      <strong>{shortWave(waveOf(engineOrder, blades))}</strong>
      {excitedFrequencyHz !== undefined &&
        `, first at ${formatReading(excitedFrequencyHz * reading.perStandard, reading)}`}
    </p>
  );
}
