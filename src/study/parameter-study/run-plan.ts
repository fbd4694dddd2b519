import { caseKey, inOrder, type CaseOutcome, type CaseRequest, type CaseResult } from "./case.ts";
import type { Evaluate, Plan } from "./plan.ts";

/** Part `index` of `count`, from 1. It takes every count-th lane, so that all parts cost alike. */
export interface Shard {
  index: number;
  count: number;
}

export interface PlanRun {
  /** Gives undefined if it was stopped. Calls beyond its workers must wait their turn. */
  solve(request: CaseRequest): Promise<CaseOutcome | undefined>;
  /** How many cases can be solved at once. */
  workers: number;
  /** Cases that an earlier run of the same study has finished, and which are not solved again. */
  known?: Iterable<CaseResult>;
  /** Hears each newly solved case. */
  onCase?(result: CaseResult): void;
  shard?: Shard;
  signal?: AbortSignal;
}

export interface PlanOutcome {
  /** In order, the known ones included. */
  cases: CaseResult[];
  /** False if it was stopped before its end. */
  finished: boolean;
}

/** Unwinds a lane whose case will get no answer. */
class Stopped extends Error {}

/** With lanes in reserve for each, no worker waits while a result is dealt with. */
const LANES_PER_WORKER = 4;

export async function runPlan(plan: Plan, run: PlanRun): Promise<PlanOutcome> {
  const { shard = { index: 1, count: 1 }, signal } = run;
  const results = new Map(Array.from(run.known ?? [], (result) => [caseKey(result), result]));
  let stopped = false;

  async function resultOf(request: CaseRequest, lane: number, step: number): Promise<CaseResult> {
    const known = results.get(caseKey({ lane, step }));
    if (known) return known;
    const outcome = stopped || signal?.aborted ? undefined : await run.solve(request);
    if (!outcome) throw new Stopped();
    const { values, settings, role } = request;
    const result = {
      lane,
      step,
      ...(role !== undefined && { role }),
      values,
      settings,
      ...outcome,
    };
    results.set(caseKey(result), result);
    run.onCase?.(result);
    return result;
  }

  function evaluator(lane: number): Evaluate {
    let step = 0;
    return (requests) => allSettled(requests.map((request) => resultOf(request, lane, step++)));
  }

  let next = shard.index - 1;
  async function takeLanes(): Promise<void> {
    try {
      while (next < plan.lanes) {
        const lane = next;
        next += shard.count;
        await plan.runLane(lane, evaluator(lane));
      }
    } catch (error) {
      stopped = true;
      throw error;
    }
  }

  try {
    await allSettled(Array.from({ length: LANES_PER_WORKER * run.workers }, takeLanes));
    if (!run.shard) {
      const ofLanes = inOrder(results.values()).filter(({ lane }) => lane < plan.lanes);
      await plan.refine?.(ofLanes, evaluator(plan.lanes));
    }
    return { cases: inOrder(results.values()), finished: true };
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    return { cases: inOrder(results.values()), finished: false };
  }
}

/** As `Promise.all`, but waits for the others when one fails, so that no finished case is lost. */
async function allSettled<Value>(promises: readonly Promise<Value>[]): Promise<Value[]> {
  const settled = await Promise.allSettled(promises);
  const errors = settled.flatMap((each): unknown[] =>
    each.status === "rejected" ? [each.reason] : [],
  );
  if (errors.length > 0) throw errors.find((error) => !(error instanceof Stopped)) ?? errors[0];
  return settled.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
}
