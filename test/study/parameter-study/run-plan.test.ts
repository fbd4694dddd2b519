import { expect, test } from "vitest";
import { seededRandom } from "../../../src/numerics/random.ts";
import { runPlan } from "../../../src/study/parameter-study/run-plan.ts";

const request = (x) => ({ values: { x }, settings: {}, task: {} });

/** Each lane builds on its own results, and the last one on all of them. */
const plan = {
  lanes: 7,
  async runLane(lane, evaluate) {
    const [a, b] = await evaluate([request(lane), request(lane + 0.5)]);
    await evaluate([request(a.summary.y + b.summary.y)]);
  },
  async refine(cases, evaluate) {
    await evaluate([request(cases.reduce((sum, { summary }) => 0.5 * sum + summary.y, 0))]);
  },
};

/** Answers in a shuffled order, and not at all after `most` cases. */
function solver(seed, most = Infinity) {
  const random = seededRandom(seed);
  const solved = [];
  const solve = async ({ values: { x } }) => {
    for (let turns = 20 * random(); turns > 0; turns--) await undefined;
    if (solved.length >= most) return undefined;
    solved.push(x);
    return { status: "complete", summary: { y: Math.sin(x) } };
  };
  return { solve, solved };
}

const whole = await runPlan(plan, { ...solver(1), workers: 1 });

test("the cases do not depend on the number of workers", async () => {
  expect(whole.cases).toHaveLength(22);
  expect(await runPlan(plan, { ...solver(2), workers: 5 })).toEqual(whole);
});

test("shards add up to the whole, and leave only the last lane to do", async () => {
  const shards = await Promise.all(
    [1, 2, 3].map((index) =>
      runPlan(plan, { ...solver(index), workers: 2, shard: { index, count: 3 } }),
    ),
  );
  const last = solver(4);
  const known = shards.flatMap(({ cases }) => cases);
  expect(known).toHaveLength(21);
  expect(await runPlan(plan, { ...last, workers: 1, known })).toEqual(whole);
  expect(last.solved).toHaveLength(1);
});

test.each([0, 1, 10, 21])(
  "stopped after %i cases, it resumes without loss or repeat",
  async (most) => {
    const stopped = await runPlan(plan, { ...solver(5, most), workers: 2 });
    expect([stopped.finished, stopped.cases.length]).toEqual([false, most]);
    const rest = solver(6);
    expect(await runPlan(plan, { ...rest, workers: 3, known: stopped.cases })).toEqual(whole);
    expect(rest.solved).toHaveLength(22 - most);
  },
);

test("a fault of the program is not taken for a stop", async () => {
  const solve = () => Promise.reject(new TypeError("broken"));
  await expect(runPlan(plan, { solve, workers: 2 })).rejects.toThrow("broken");
});
