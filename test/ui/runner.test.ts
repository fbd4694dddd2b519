import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { createRunner, PAUSE_MS, QUICK_MS, REPRIEVE_MS } from "../../src/ui/state/runner.ts";
import { fakePool } from "./fake-pool.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A runner that has solved study "a" in the given time. */
async function solvedOnce(solveMs) {
  const pool = fakePool();
  const runner = createRunner(pool);
  runner.solve("a");
  pool.jobs[0].deliver(1, 2);
  await pool.jobs[0].finish(solveMs);
  return { runner, jobs: pool.jobs, state: runner.store.getState };
}

test("a slow run grows over a ghost of the last, and an edit cancels it at once", async () => {
  const { runner, jobs, state } = await solvedOnce(1000);
  runner.solve("b");
  jobs[1].deliver(3);
  expect(state()).toMatchObject({
    solution: { study: "b" },
    ghost: { study: "a" },
    outcome: undefined,
  });
  runner.solve("c");
  expect(jobs[1].cancelled).toBe(true);
  jobs[2].deliver(4);
  expect(state().solution.curves[0].points).toEqual([{ frequency: 4 }]);
  expect(state().ghost.study).toBe("a");
});

test("a quick run is shown whole, unless it turns out slow", async () => {
  const { runner, jobs, state } = await solvedOnce(10);
  runner.solve("b");
  jobs[1].deliver(3);
  expect(state().solution.study).toBe("a");
  vi.advanceTimersByTime(QUICK_MS);
  jobs[1].deliver(4);
  expect(state().solution.curves[0].points).toHaveLength(2);
});

test("a quick run may finish during a drag, without looking like the latest", async () => {
  const { runner, jobs, state } = await solvedOnce(10);
  runner.solve("b");
  runner.solve("c", true);
  runner.solve("d", true);
  await jobs[1].finish(10);
  expect(state()).toMatchObject({ solution: { study: "b" }, outcome: undefined });
  runner.solve("e", true);
  vi.advanceTimersByTime(REPRIEVE_MS);
  expect(jobs.map(({ study }) => study)).toEqual(["a", "b", "d", "e"]);
  expect(jobs[2].cancelled).toBe(true);
  expect(state().ghost.study).toBe("a");
});

test("edits that outpace a run's first point still start runs, at intervals", async () => {
  const { runner, jobs } = await solvedOnce(1000);
  for (let edit = 1; edit <= 20; edit++) {
    runner.solve(edit, edit > 1);
    vi.advanceTimersByTime(PAUSE_MS / 4);
  }
  expect(jobs.map(({ study }) => study)).toEqual(["a", 1, 5, 9, 13, 17]);
  vi.advanceTimersByTime(PAUSE_MS);
  expect(jobs.at(-1)).toMatchObject({ study: 20, cancelled: false });
});

test("a study that the worker refuses leaves the last result in place", async () => {
  const { runner, jobs, state } = await solvedOnce(1000);
  runner.solve("b");
  await jobs[1].end({ status: "invalid", issues: [] });
  expect(state()).toMatchObject({ solution: { study: "a" }, outcome: { status: "invalid" } });
});

test("a stopped run keeps its points and has no header", async () => {
  const { runner, jobs, state } = await solvedOnce(1000);
  runner.solve("b");
  jobs[1].deliver(3);
  runner.stop();
  await Promise.resolve();
  expect(state().outcome).toEqual({ status: "cancelled" });
  expect(state().solution).toEqual({ study: "b", curves: [expect.anything()] });
});
