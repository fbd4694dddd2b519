/** Has the limits and the pins solved in the background, and holds what has come of it. */
import { create } from "zustand";
import { shallow } from "zustand/shallow";
import { resultKey } from "../../../study/workspace.ts";
import type { Solution } from "../../state/solution.ts";
import { background, runner, workspace } from "../../state/workbench.ts";
import { shownStudy } from "../../state/workspace-store.ts";
import type { SolvedLimit } from "../chart/layers.ts";
import { limitsOf, viscousEstimateOf, type Limit } from "./limits.ts";

interface Comparisons {
  limits: SolvedLimit[];
  /** In the order of the workspace's pins. */
  pinned: (Solution | undefined)[];
}

export const useComparisons = create<Comparisons>(() => ({ limits: [], pinned: [] }));

/** Follows the workspace until the returned function is called. */
export function followComparisons(): () => void {
  let wanted: Limit[] = [];

  function publish(): void {
    const solutions = background.store.getState();
    const before = useComparisons.getState();
    const limits = wanted.flatMap(({ limit, study }): SolvedLimit[] => {
      const fresh = solutions.get(resultKey(study));
      const shown = before.limits.find((old) => old.limit === limit);
      // The last curve stays, marked as out of date, until the new one is ready.
      const solution = fresh ?? shown?.solution;
      if (!solution) return [];
      const same = shown?.solution === solution && shown.outdated === !fresh;
      return [same ? shown : { limit, solution, outdated: !fresh }];
    });
    const { pins } = workspace.store.getState();
    const pinned = pins.map(({ study }) => solutions.get(resultKey(study)));
    if (!shallow(limits, before.limits) || !shallow(pinned, before.pinned)) {
      useComparisons.setState({ limits, pinned });
    }
  }

  function request(): void {
    const { pins, view } = workspace.store.getState();
    const study = shownStudy(workspace.store.getState());
    const { solution } = runner.store.getState();
    // A study that has never been solved has no use for limits, which would fail as it did.
    const isDue = wanted.length > 0 || solution?.header !== undefined;
    wanted = [
      ...(view.response.limits && isDue ? limitsOf(study, wanted) : []),
      ...(view.response.viscous && isDue ? viscousEstimateOf(study) : []),
    ];
    background.want(
      [...pins, ...wanted].map((each) => each.study),
      solution,
    );
  }

  /** What a crash has cost gets another try, now that the solver works. */
  function forgetFailures(): void {
    const solutions = [...background.store.getState().values()];
    const solved = solutions.filter(({ header }) => header);
    if (solved.length < solutions.length) background.want(solved.map(({ study }) => study));
  }

  const stops = [
    background.store.subscribe(publish),
    runner.store.subscribe(({ outcome }, before) => {
      if (outcome === before.outcome || outcome?.status !== "done") return;
      forgetFailures();
      request();
    }),
    workspace.store.subscribe((state, before) => {
      const toggled = (["limits", "viscous"] as const).some(
        (key) => state.view.response[key] !== before.view.response[key],
      );
      const replaced = state.opened !== before.opened;
      if (replaced) {
        wanted = [];
        useComparisons.setState({ limits: [] });
      }
      if (
        toggled ||
        replaced ||
        shownStudy(state) !== shownStudy(before) ||
        state.pins !== before.pins
      )
        request();
    }),
  ];
  request();
  return () => stops.forEach((stop) => stop());
}
