import { createStore, type StoreApi } from "zustand/vanilla";
import type { Job, JobOutcome } from "../../../workers/job.ts";
import type { SolverPool } from "../../../workers/solver-pool.ts";
import { appendBatch, type Curve, type ResultHeader } from "../../analysis/result.ts";
import type { StudyInput } from "../../study/schema.ts";

export interface RunState {
  /** The points of the latest study, and of no other. */
  curves: readonly Curve[];
  /** The curves of an earlier study, to compare with. */
  ghost: readonly Curve[];
  progress: number;
  /** Absent while solving; "cancelled" before the first run. */
  outcome: JobOutcome<ResultHeader> | undefined;
}

export interface Runner {
  store: StoreApi<RunState>;
  /** Cancels the run in progress, and starts one of this study. */
  solve: (study: StudyInput) => void;
  /** Ends the run in progress, keeping its points. */
  stop: () => void;
}

/**
 * Edits that come faster than a run can find its first point wait for a pause this long. Starting
 * each would show nothing, and cost a warm worker whenever one is cancelled while it sets up.
 */
export const EDIT_PAUSE_MS = 80;

const STARTING = { curves: [], progress: 0, outcome: undefined };

/** During a drag most runs end after a few points, and must not displace a whole curve. */
function nextGhost({ curves, ghost, outcome }: RunState): readonly Curve[] {
  const finished = outcome?.status === "done" && curves.length > 0;
  return finished || ghost.length === 0 ? curves : ghost;
}

/** Keeps one run going at a time, and gathers its points in a store. */
export function createRunner(pool: Pick<SolverPool, "solve">): Runner {
  const store = createStore<RunState>(() => ({
    ...STARTING,
    ghost: [],
    outcome: { status: "cancelled" },
  }));
  let current: Job<ResultHeader> | undefined;
  let postponed: ReturnType<typeof setTimeout> | undefined;

  function start(study: StudyInput): void {
    const job = pool.solve(study, (batch) =>
      store.setState(({ curves }) => ({
        curves: appendBatch(curves, batch),
        progress: batch.progress,
      })),
    );
    current = job;
    void job.outcome.then((outcome) => {
      if (current === job) store.setState({ outcome });
    });
  }

  function abandon(): void {
    clearTimeout(postponed);
    current?.cancel();
    current = undefined;
  }

  function solve(study: StudyInput): void {
    const run = store.getState();
    const outpaced = !run.outcome && run.curves.length === 0;
    abandon();
    store.setState({ ...STARTING, ghost: nextGhost(run) });
    if (outpaced) postponed = setTimeout(() => start(study), EDIT_PAUSE_MS);
    else start(study);
  }

  function stop(): void {
    abandon();
    store.setState(({ outcome }) => ({ outcome: outcome ?? { status: "cancelled" } }));
  }

  return { store, solve, stop };
}
