import type { ReactElement } from "react";
import type { RunState } from "../state/runner.ts";
import { runner, useRun } from "../state/workbench.ts";
import { formatDuration } from "../controls/format.ts";

function describe(outcome: RunState["outcome"]): string {
  if (!outcome) return "Solving…";
  if (outcome.status === "cancelled") return "Stopped";
  if (outcome.status !== "done") return "Not solved";
  const { status, stats } = outcome.value;
  const effort = `${stats.points} points in ${formatDuration(stats.solveMs)}`;
  return `${status === "complete" ? "Solved" : "Incomplete"}: ${effort}`;
}

export function RunStatus(): ReactElement {
  const outcome = useRun((run) => run.outcome);
  const percent = useRun((run) => Math.floor(100 * run.progress));
  return (
    <div className="run-status">
      <span role="status">{describe(outcome)}</span>
      {!outcome && (
        <>
          <progress aria-label="Progress" max={100} value={percent} />
          <button onClick={runner.stop}>Stop</button>
        </>
      )}
    </div>
  );
}
