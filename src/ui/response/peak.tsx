import type { ReactElement } from "react";
import type { Summary } from "../../analysis/result.ts";
import { useRun } from "../state/workbench.ts";
import { formatQuantity } from "../controls/format.ts";

export function Peak(): ReactElement | null {
  const outcome = useRun((run) => run.outcome);
  if (outcome?.status !== "done") return null;
  const summary: Partial<Summary> = outcome.value.summary;
  const { peakAmplitude, peakFrequencyHz } = summary;
  if (peakAmplitude === undefined || peakFrequencyHz === undefined) return null;
  return (
    <p className="peak">
      {/* The true peak may lie in the part of the curve that is missing. */}
      {outcome.value.status === "complete" ? "Peak " : "Largest found "}
      <data value={peakAmplitude}>{formatQuantity(peakAmplitude, "m")}</data>
      {" at "}
      <data value={peakFrequencyHz}>{`${peakFrequencyHz.toPrecision(5)} Hz`}</data>
    </p>
  );
}
