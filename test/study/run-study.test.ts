import { afterEach, expect, test, vi } from "vitest";
import { pointInspector, runStudy } from "../../src/index.ts";
import { oscillator, solve } from "../support/studies.ts";

/** Makes every point seem to take 1 ms, so that the batches do not depend on the machine. */
function slowClock() {
  let now = 0;
  vi.spyOn(performance, "now").mockImplementation(() => now++);
}

afterEach(() => vi.restoreAllMocks());

test("streams every point once, in order, with progress rising to 1", async () => {
  slowClock();
  const batches = [];
  const result = await runStudy(oscillator(), { onBatch: (batch) => batches.push(batch) });
  const progress = batches.map((batch) => batch.progress);
  expect(batches.length).toBeGreaterThan(3);
  expect(batches.flatMap(({ points }) => points)).toEqual(result.curves[0].points);
  expect(progress).toEqual(progress.toSorted((a, b) => a - b));
  expect(progress.at(-1)).toBe(1);
  expect(result.stats.points).toBe(result.curves[0].points.length);
});

test("a cancelled run is partial and keeps its points", async () => {
  slowClock();
  const controller = new AbortController();
  const result = await runStudy(oscillator(), {
    signal: controller.signal,
    onBatch: () => controller.abort(),
  });
  expect(result).toMatchObject({ status: "partial", reason: "The run was cancelled." });
  expect(result.curves[0].points.at(-1).frequency).toBeLessThan(2);
});

test("runs that share a thread do not disturb each other", async () => {
  slowClock();
  const studies = [0.1, 0.3].map((k3) =>
    oscillator({ dashpot: 0.3, contacts: [{ law: "cubic", direction: { x: 1 }, k3 }] }),
  );
  const together = await Promise.all(studies.map(solve));
  for (const [index, study] of studies.entries()) {
    expect(together[index].points).toEqual((await solve(study)).points);
  }
});

test("a contact that is switched off carries no force", async () => {
  const contacts = [{ law: "cubic", direction: { x: 1 }, k3: 1, enabled: false }];
  expect((await solve(oscillator({ contacts }))).summary).toEqual(
    (await solve(oscillator())).summary,
  );
});

test("a point without its harmonics cannot be inspected", () => {
  expect(() => pointInspector(oscillator())({ frequency: 1, outputs: {} })).toThrow(/harmonics/);
});
