import { describe, expect, test } from "vitest";
import { blade } from "../../../src/examples/dampers.ts";
import { dampedWheel, wheel } from "../../../src/examples/wheels.ts";
import { failedCase } from "../../../src/study/parameter-study/case.ts";
import { planOf } from "../../../src/study/parameter-study/plan-of.ts";
import { runPlan } from "../../../src/study/parameter-study/run-plan.ts";
import { parseStudy } from "../../../src/study/parse-study.ts";
import { parameterStudyViewSchema } from "../../../src/study/view/parameter-study-view.ts";
import { caseColumns, sortCases, STATUS } from "../../../src/ui/parameter-study/case-columns.ts";
import { layOut, nearestMark } from "../../../src/ui/parameter-study/charts/layout.ts";
import { choose } from "../../../src/ui/parameter-study/choose.ts";
import { splitList } from "../../../src/ui/parameter-study/form/split-list.ts";
import { headlineOf } from "../../../src/ui/parameter-study/headline.ts";

/** Runs a plan over a formula, of which NaN is a failure. */
async function findingsOf(model, parameterStudy, peakOf) {
  const study = parseStudy({ ...model, parameterStudy });
  const plan = planOf(study);
  const solve = async ({ values, role }) => {
    const peakAmplitude = peakOf(values, role);
    return Number.isNaN(peakAmplitude)
      ? failedCase("No.")
      : { status: "complete", summary: { peakAmplitude } };
  };
  const { cases, finished } = await runPlan(plan, { solve, workers: 1 });
  return { study, plan, cases, finished, conclusion: plan.conclude(cases) };
}

const show = (findings, view = {}) => choose(findings, parameterStudyViewSchema.parse(view));
const listed = (name, field, list) => ({
  name,
  fields: [field],
  values: { spacing: "list", list },
});
const FORCE = "contacts[0].slipForce";

const grid = await findingsOf(
  blade,
  {
    kind: "sweep",
    parameters: [listed("F", FORCE, [3, 1, 2]), listed("E", "loads[0].amplitude", [20, 10])],
  },
  ({ F, E }) => (F === 2 && E === 10 ? NaN : F * E),
);
const statistics = await findingsOf(
  { ...dampedWheel, structure: wheel },
  { kind: "monte-carlo", samples: 40, mistuning: [0.01, 0.02], estimate: false },
  ({ sample, strength }, role) => (role ? 2 : sample === 7 ? NaN : 2 + sample * strength),
);
const optimum = await findingsOf(
  blade,
  { kind: "optimisation", parameters: [{ name: "F", fields: [FORCE], min: 0, max: 10 }] },
  ({ F }) => 10 + Math.abs(F - 4),
);
const search = await findingsOf(
  { ...dampedWheel, structure: wheel },
  { kind: "pattern-search", restarts: 2, trials: 5 },
  ({ trial = 1 }) => trial,
);

describe("a sweep", () => {
  test("draws its curves in the order of the values, with a gap and a mark for a failed case", () => {
    const { traces, marks } = show(grid).picture;
    expect(traces.map(({ spots }) => spots.flat())).toEqual([
      [1, 10, 2, NaN, 3, 30],
      [1, 20, 2, 40, 3, 60],
    ]);
    expect(marks.filter(({ result }) => result.status === "failed")).toHaveLength(1);
  });

  test("maps each solved case to the cell about its values", () => {
    const { boxes } = show(grid, { chart: "map" }).picture;
    expect(boxes).toHaveLength(5);
    expect(boxes[0]).toMatchObject({ from: [0.5, 5], to: [1.5, 15] });
  });

  test("sorts its table by value, with a failed case last either way, or first by status", () => {
    const peaks = (...order) =>
      sortCases(grid.cases, caseColumns(grid), ...order).map(
        ({ summary }) => summary.peakAmplitude,
      );
    expect(peaks(null, false)).toEqual([10, undefined, 30, 20, 40, 60]);
    expect(peaks("summary.peakAmplitude", false)).toEqual([10, 20, 30, 40, 60, undefined]);
    expect(peaks("summary.peakAmplitude", true)).toEqual([60, 40, 30, 20, 10, undefined]);
    expect(peaks(STATUS, false)[0]).toBeUndefined();
  });

  test("finds under each mark that very mark", () => {
    const { picture } = show(grid);
    const layout = layOut(picture, 600, 300);
    const found = picture.marks.map((mark) => nearestMark(picture, layout, layout.place(mark)));
    expect(found).toEqual([0, 1, 2, 3, 4, 5]);
  });
});

test("the optimiser shows its band only once it has finished", () => {
  const [band] = show(optimum).picture.boxes;
  expect(band.from[0]).toBeCloseTo(3, 1);
  expect(band.to[0]).toBeCloseTo(5, 1);
  const stopped = { ...optimum, finished: false };
  expect(show(stopped).picture.boxes).toEqual([]);
  expect(headlineOf(stopped)[0].detail).toBe("best so far");
});

test("a histogram counts the solved wheels, marks the failed, and ends in the worst", () => {
  const { boxes, marks } = show(statistics, { chart: "histogram", slice: 0.02 }).picture;
  expect(boxes.reduce((sum, { to }) => sum + to[1], 0)).toBe(39);
  expect(marks.slice(-2).map(({ result }) => result.values)).toEqual([
    { sample: 40, strength: 0.02 },
    { sample: 7, strength: 0.02 },
  ]);
  expect(headlineOf(statistics, 0.02).at(-1)).toMatchObject({ value: 1.4, detail: "of 39 wheels" });
});

test.each(Object.entries({ grid, optimum, statistics, search }))(
  "every chart of the %s lays out, with no case yet and with choices made for another study",
  (_, full) => {
    const empty = { ...full, cases: [], conclusion: full.plan.conclude([]), finished: false };
    for (const findings of [full, empty]) {
      expect(headlineOf(findings).length > 0).toBe(findings === full && full !== statistics);
      for (const chart of show(findings).charts) {
        const { picture } = show(findings, {
          chart,
          figure: "gone",
          across: 9,
          slice: 9,
          log: true,
        });
        if (!picture) continue;
        const { x, y, place } = layOut(picture, 600, 300);
        expect(x.ticks.length * y.ticks.length).toBeGreaterThan(0);
        expect(picture.marks.flatMap(place).every((pixel) => pixel >= 0 && pixel <= 600)).toBe(
          true,
        );
      }
    }
  },
);

test("a typed list may have units, and no comma that could be a decimal one", () => {
  expect(splitList("1, 2.5 kN; 3e2 -4")).toEqual(["1", "2.5 kN", "3e2", "-4"]);
  expect(() => splitList("0,5")).toThrow(/space after each comma/);
  expect(() => splitList(" ")).toThrow(/at least one/);
});
