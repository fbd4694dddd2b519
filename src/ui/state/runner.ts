import { createStore, type StoreApi } from "zustand/vanilla";
import type { Job, JobOutcome } from "../../../workers/job.ts";
import type { SolverPool } from "../../../workers/solver-pool.ts";
import { appendBatch, type PointBatch, type ResultHeader } from "../../analysis/result.ts";
import type { ReductionProgress } from "../../model/wheel/sector.ts";
import type { Study } from "../../study/schema.ts";
import type { Solution } from "./solution.ts";

export interface RunState {
  /** What to show. It stays until a newer run has something to replace it with. */
  solution: Solution | undefined;
  /** The finished solution from before the last edit, or from before the drag began. */
  ghost: Solution | undefined;
  progress: number;
  /** The work before the first point. It stays if the run ends there. */
  reduction: ReductionProgress | undefined;
  /** How the run of the latest study ended; absent while it is being solved. */
  outcome: JobOutcome<ResultHeader> | undefined;
}

export interface Runner {
  store: StoreApi<RunState>;
  /** Solves this study in place of any other. While a gesture `continues`, the ghost stays put. */
  solve: (study: Study, continues?: boolean) => void;
  /** Ends the run in progress and its reduction, keeping its points. */
  stop: () => void;
  /** Ends the run in progress and forgets all curves. */
  clear: () => void;
}

/** A model that solves within this time is shown in whole curves, since growing ones would flicker. */
export const QUICK_MS = 150;
/** How long a quick run may go on after an edit, so that a steady drag still yields whole curves. */
export const REPRIEVE_MS = 35;
/**
 * After an edit has overtaken a run that had found nothing yet, the next waits this long. Starting
 * one for each edit would show nothing, and cost a warm worker whenever one is caught setting up.
 */
export const PAUSE_MS = 80;

interface Run {
  job: Job<ResultHeader>;
  solution: Solution;
}

const IDLE: RunState = {
  solution: undefined,
  ghost: undefined,
  progress: 0,
  reduction: undefined,
  outcome: { status: "cancelled" },
};

/** Keeps one run going at a time, and gathers its points in a store. */
export function createRunner(pool: Pick<SolverPool, "solve" | "stopReducing">): Runner {
  const store = createStore<RunState>(() => IDLE);
  let current: Run | undefined;
  let waiting: Study | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let quick = false;

  function showReduction(reduction: RunState["reduction"]): void {
    if (reduction !== store.getState().reduction) store.setState({ reduction });
  }

  function start(study: Study): void {
    const started = performance.now();
    const onBatch = (batch: PointBatch): void => {
      run.solution = { study, curves: appendBatch(run.solution.curves, batch) };
      quick &&= performance.now() - started < QUICK_MS;
      showReduction(undefined);
      if (!quick) store.setState({ solution: run.solution, progress: batch.progress });
    };
    showReduction(undefined);
    const run: Run = {
      solution: { study, curves: [] },
      job: pool.solve(study, onBatch, showReduction),
    };
    current = run;
    void run.job.outcome.then((outcome) => {
      if (current === run) finish(run, outcome);
    });
  }

  function finish(run: Run, outcome: JobOutcome<ResultHeader>): void {
    current = undefined;
    const done = outcome.status === "done";
    if (done) quick = outcome.value.stats.solveMs < QUICK_MS;
    store.setState({
      ...(done && { solution: { ...run.solution, header: outcome.value } }),
      ...(!waiting && { outcome }),
    });
    startWaiting();
  }

  function abandon(): void {
    clearTimeout(timer);
    timer = undefined;
    current?.job.cancel();
    current = undefined;
  }

  function startWaiting(): void {
    abandon();
    const study = waiting;
    waiting = undefined;
    if (study) start(study);
  }

  function solve(study: Study, continues = false): void {
    const { solution, ghost } = store.getState();
    const keepsGhost = continues || !solution?.header;
    waiting = study;
    store.setState({ ghost: keepsGhost ? ghost : solution, progress: 0, outcome: undefined });
    if (timer !== undefined) return;
    if (current && quick) {
      timer = setTimeout(startWaiting, REPRIEVE_MS);
    } else if (current?.solution.curves.length === 0) {
      abandon();
      timer = setTimeout(startWaiting, PAUSE_MS);
    } else {
      startWaiting();
    }
  }

  function stop(): void {
    waiting = undefined;
    abandon();
    pool.stopReducing();
    store.setState(({ outcome }) => ({ outcome: outcome ?? { status: "cancelled" } }));
  }

  function clear(): void {
    waiting = undefined;
    abandon();
    quick = false;
    store.setState(IDLE);
  }

  return { store, solve, stop, clear };
}

/** Whether other studies should wait: they would take its core, or begin its reduction again. */
export function holdsBackOthers({ outcome, reduction }: RunState): boolean {
  if (!outcome) return true;
  return (
    reduction !== undefined && (outcome.status === "cancelled" || outcome.status === "crashed")
  );
}
