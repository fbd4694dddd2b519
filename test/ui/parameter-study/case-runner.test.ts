import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { blade } from "../../../src/examples/dampers.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { workspaceOf } from "../../../src/study/workspace.ts";
import { createCaseRunner } from "../../../src/ui/state/case-runner.ts";
import { createWorkspaceStore, shownStudy } from "../../../src/ui/state/workspace-store.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const CASE_MS = 10;

const sweep = (count) =>
  parseStudy({
    ...blade,
    parameterStudy: {
      kind: "sweep",
      parameters: [
        {
          name: "F",
          fields: ["contacts[0].slipForce"],
          values: { spacing: "linear", from: 1, to: count, count },
        },
      ],
    },
  });

const solved = (force) => ({
  status: "done",
  value: { status: "complete", summary: { peakAmplitude: force } },
});

/** Two cases at a time, each of which takes `CASE_MS`. */
function timedRunner(answer = solved) {
  const answered = [];
  const freeAt = [0, 0];
  const solveCase = (_, { values }) => {
    let settle;
    const outcome = new Promise((resolve) => (settle = resolve));
    const endsAt = Math.max(freeAt.shift(), Date.now()) + CASE_MS;
    freeAt.push(endsAt);
    const end = () => (answered.push(values.F), settle(answer(values.F)));
    const timer = setTimeout(end, endsAt - Date.now());
    return { outcome, cancel: () => (clearTimeout(timer), settle({ status: "cancelled" })) };
  };
  const runner = createCaseRunner({ caseWorkers: 2, shrink() {}, solveCase });
  return { runner, answered, state: runner.store.getState };
}

test("cases fill in with the time left, in far fewer renewals than there are cases", async () => {
  const { runner, state } = timedRunner();
  const renewals = new Set();
  runner.store.subscribe(({ findings }) => renewals.add(findings));
  void runner.run(sweep(2000));
  await vi.advanceTimersByTimeAsync(4000);
  expect(state().findings.cases.length).toBeGreaterThan(600);
  expect(state().leftMs / 6000).toBeCloseTo(1, 1);
  await vi.advanceTimersByTimeAsync(6000);
  expect(state()).toMatchObject({ running: false, done: 2000, findings: { finished: true } });
  expect(renewals.size).toBeLessThan(50);
});

test("a stop keeps what is done, and resuming solves only the rest", async () => {
  const { runner, answered, state } = timedRunner();
  void runner.run(sweep(20));
  await vi.advanceTimersByTimeAsync(3.5 * CASE_MS);
  runner.stop();
  await vi.advanceTimersByTimeAsync(1000);
  expect(state()).toMatchObject({ running: false, done: 6, findings: { finished: false } });
  void runner.resume();
  await vi.advanceTimersByTimeAsync(1000);
  expect(answered).toEqual(Array.from({ length: 20 }, (_, i) => i + 1));
  expect(state().findings.cases).toHaveLength(20);
});

test("a crash fails its own case with the reason, and enters no figure", async () => {
  const crash = { status: "crashed", message: "The solver crashed: no memory" };
  const { runner, state } = timedRunner((force) => (force === 1 ? crash : solved(force)));
  void runner.run(sweep(4));
  await vi.advanceTimersByTimeAsync(1000);
  const { cases, conclusion } = state().findings;
  expect(cases.map(({ reason }) => reason)).toEqual([crash.message, ...Array(3)]);
  expect(conclusion.summary.lowestPeakAmplitude).toBe(2);
});

test("a run that is replaced leaves nothing in the next", async () => {
  const { runner, state } = timedRunner();
  void runner.run(sweep(100));
  await vi.advanceTimersByTimeAsync(5.5 * CASE_MS);
  void runner.run(sweep(3));
  await vi.advanceTimersByTimeAsync(1000);
  expect(state()).toMatchObject({ done: 3, findings: { finished: true } });
  expect(vi.getTimerCount()).toBe(0);
});

test("cases from a file are not solved again, and missing ones show", async () => {
  const first = timedRunner();
  void first.runner.run(sweep(4));
  await vi.advanceTimersByTimeAsync(1000);
  const { study, cases } = first.state().findings;
  const { runner, answered, state } = timedRunner();
  await runner.adopt(study, cases);
  expect(state().findings).toMatchObject({ finished: true, cases });
  await runner.adopt(study, cases.slice(1));
  expect(state().findings.finished).toBe(false);
  expect(answered).toEqual([]);
});

test("an open case leaves the study and its history alone, until the model is edited", () => {
  const [study, other] = [sweep(4), parseStudy(blade)];
  const { store, visit, edit } = createWorkspaceStore(workspaceOf(study));
  visit({ key: "0.0", study: other });
  expect(store.getState()).toMatchObject({ study, past: [] });
  edit((draft) => ({ ...draft, title: "Renamed" }));
  expect(shownStudy(store.getState())).toBe(other);
  edit((draft) => ({ ...draft, damping: { ...draft.damping, modalRatio: 0.01 } }));
  expect(shownStudy(store.getState()).damping.modalRatio).toBe(0.01);
});
