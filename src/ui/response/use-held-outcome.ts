import { useEffect, useState } from "react";
import type { RunState } from "../state/runner.ts";
import { useRun } from "../state/workbench.ts";

const HELD_MS = 250;

/** The run's outcome, but a finished one is held briefly, so that a quick run flickers nothing. */
export function useHeldOutcome(): RunState["outcome"] {
  const outcome = useRun((run) => run.outcome);
  const isFinished = useRun((run) => run.solution?.header !== undefined);
  const [held, setHeld] = useState(outcome);
  if (outcome && outcome !== held) setHeld(outcome);
  useEffect(() => {
    if (outcome) return undefined;
    const timer = setTimeout(() => setHeld(undefined), HELD_MS);
    return () => clearTimeout(timer);
  }, [outcome]);
  return outcome ?? (isFinished && held?.status === "done" ? held : undefined);
}
