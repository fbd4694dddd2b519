/** Runs a parameter study over the pool, and gathers its cases in a store. */
import { createStore, type StoreApi } from "zustand/vanilla";
import { describeError } from "../../formats/describe-error.ts";
import { inOrder, type CaseResult } from "../../study/parameter-study/case.ts";
import { planOf } from "../../study/parameter-study/plan-of.ts";
import type { Conclusion, Plan } from "../../study/parameter-study/plan.ts";
import { runPlan, type PlanRun } from "../../study/parameter-study/run-plan.ts";
import type { Study } from "../../study/schema.ts";
import { caseSolver, type CasePool } from "./case-solver.ts";

/** Cases together with the study that they belong to, which may lag behind the one being edited. */
export interface Findings {
  study: Study;
  plan: Plan;
  /** In order. */
  cases: readonly CaseResult[];
  conclusion: Conclusion;
  finished: boolean;
}

export interface CaseRunState {
  /** During a run they are renewed now and then, not for each case. */
  findings: Findings | undefined;
  running: boolean;
  done: number;
  /** Absent until there is something to go by. */
  leftMs: number | undefined;
  /** The time spent on it here, over all its runs. */
  spentMs: number;
  /** Why it ended, if that was the program's fault. */
  fault: string | undefined;
}

export interface CaseRunner {
  store: StoreApi<CaseRunState>;
  /** Starts afresh. */
  run: (study: Study) => Promise<void>;
  /** Goes on from the cases that are there. */
  resume: () => Promise<void>;
  /** Takes cases that were solved elsewhere, and solves none. */
  adopt: (study: Study, cases: readonly CaseResult[]) => Promise<void>;
  stop: () => void;
  clear: () => void;
}

export const TICK_MS = 200;
/** Concluding and drawing take longer as the cases grow, so they are done ever less often. */
const WAIT_MS_PER_CASE = 0.25;
const WAIT_PER_CONCLUDING = 20;

const IDLE: CaseRunState = {
  findings: undefined,
  running: false,
  done: 0,
  leftMs: undefined,
  spentMs: 0,
  fault: undefined,
};

export function createCaseRunner(pool: CasePool): CaseRunner {
  const store = createStore<CaseRunState>(() => IDLE);
  let current: AbortController | undefined;

  async function start(
    study: Study,
    known: readonly CaseResult[],
    solves: boolean,
    spentBefore = 0,
  ): Promise<void> {
    current?.abort();
    const control = (current = new AbortController());
    const started = performance.now();
    const cases = [...known];
    /** The pace is taken from the first case on, as the workers must load before it. */
    let firstAt = started;
    let dueAt = started;
    const publish = (state: Partial<CaseRunState>): void => {
      const spentMs = spentBefore + (solves ? performance.now() - started : 0);
      if (current === control) store.setState({ ...state, done: cases.length, spentMs });
    };
    let timer: ReturnType<typeof setInterval> | undefined;
    try {
      const plan = planOf(study);
      const conclude = (finished: boolean): Findings => {
        const ordered = inOrder(cases);
        return { study, plan, cases: ordered, conclusion: plan.conclude(ordered), finished };
      };
      const tick = (): void => {
        const now = performance.now();
        const paced = cases.length - known.length - 1;
        const left = plan.expectedCases - cases.length;
        publish({ leftMs: paced > 0 && left > 0 ? (left * (now - firstAt)) / paced : undefined });
        if (now < dueAt || cases.length === store.getState().findings?.cases.length) return;
        publish({ findings: conclude(false) });
        const wait = WAIT_PER_CONCLUDING * (performance.now() - now);
        dueAt = now + Math.max(wait, WAIT_MS_PER_CASE * cases.length);
      };
      const onCase: PlanRun["onCase"] = (result) => {
        if (cases.push(result) === known.length + 1) firstAt = performance.now();
      };
      const { signal } = control;
      const solve = solves ? caseSolver(pool, study, signal) : () => Promise.resolve(undefined);
      publish({ ...IDLE, findings: conclude(false), running: true });
      timer = setInterval(tick, TICK_MS);
      try {
        const run = { solve, workers: pool.caseWorkers, known, onCase, signal };
        publish({ findings: conclude((await runPlan(plan, run)).finished), running: false });
      } catch (error) {
        publish({ findings: conclude(false) });
        throw error;
      }
    } catch (error) {
      publish({ running: false, fault: describeError(error) });
    }
    clearInterval(timer);
    if (!store.getState().running) pool.shrink();
  }

  return {
    store,
    run: (study) => start(study, [], true),
    async resume() {
      const { findings, running, spentMs } = store.getState();
      if (findings && !running) await start(findings.study, findings.cases, true, spentMs);
    },
    adopt: (study, cases) => start(study, cases, false),
    stop: () => current?.abort(),
    clear() {
      current?.abort();
      current = undefined;
      store.setState(IDLE);
    },
  };
}
