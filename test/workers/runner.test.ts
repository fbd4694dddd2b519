import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { createRunner, EDIT_PAUSE_MS } from "../../src/ui/state/runner.ts";
import { deliver, fakePool } from "./fake-worker.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const batchOf = (...points) => ({ curveIndex: 0, curve: {}, points, progress: 0.5 });

async function running() {
  const { pool, workers, loadAll } = fakePool();
  const runner = createRunner(pool);
  runner.solve({ title: "a" });
  await loadAll();
  return { runner, worker: workers[0] };
}

describe("the page's runner", () => {
  it("keeps the last whole curve as the ghost through interrupted runs", async () => {
    const { runner, worker } = await running();
    await worker.send(batchOf(1, 2));
    await worker.finish({});
    runner.solve({ title: "b" });
    await worker.send(batchOf(3));
    runner.solve({ title: "c" });
    await worker.send(batchOf(4));
    await worker.finish({});
    await worker.send(batchOf(5));
    expect(runner.store.getState()).toEqual({
      curves: [{ points: [5] }],
      ghost: [{ points: [1, 2] }],
      progress: 0.5,
      outcome: undefined,
    });
  });

  it("cancels at once, but starts only the last of edits that outpace the solver", async () => {
    const { runner, worker } = await running();
    runner.solve({ title: "b" });
    await deliver();
    expect(worker.requests).toEqual(["solve a", "stop"]);
    await worker.finish({});
    await vi.advanceTimersByTimeAsync(EDIT_PAUSE_MS - 1);
    runner.solve({ title: "c" });
    await vi.advanceTimersByTimeAsync(EDIT_PAUSE_MS);
    expect(worker.requests).toEqual(["solve a", "stop", "solve c"]);
  });

  it("stops a run that has yet to start", async () => {
    const { runner, worker } = await running();
    runner.solve({ title: "b" });
    runner.stop();
    await worker.finish({});
    await vi.advanceTimersByTimeAsync(EDIT_PAUSE_MS);
    expect(worker.requests).toEqual(["solve a", "stop"]);
    expect(runner.store.getState().outcome).toEqual({ status: "cancelled" });
  });
});
