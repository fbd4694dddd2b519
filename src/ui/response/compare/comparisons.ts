/** Has the limits and the pins solved in the background, and holds what has come of it. */
import { create } from "zustand";
import { shallow } from "zustand/shallow";
import { resultKey } from "../../../study/workspace.ts";
import type { Solution } from "../../state/solution.ts";
import { background, runner, workspace } from "../../state/workbench.ts";
import type { SolvedLimit } from "../chart/layers.ts";
import { limitsOf, type Limit } from "./limits.ts";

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
    const { study, pins, view } = workspace.store.getState();
    wanted = view.response.limits ? limitsOf(study, wanted) : [];
    const studies = [...pins, ...wanted].map((each) => each.study);
    background.want(studies, runner.store.getState().solution);
  }

  const stops = [
    background.store.subscribe(publish),
    // A study that was pinned while it was being solved takes its curve from that run.
    runner.store.subscribe(({ outcome }, before) => {
      if (outcome !== before.outcome && useComparisons.getState().pinned.includes(undefined))
        request();
    }),
    workspace.store.subscribe((state, before) => {
      const toggled = state.view.response.limits !== before.view.response.limits;
      const replaced = state.opened !== before.opened;
      if (replaced) useComparisons.setState({ limits: [] });
      if (toggled || replaced || state.study !== before.study || state.pins !== before.pins)
        request();
    }),
  ];
  request();
  return () => stops.forEach((stop) => stop());
}
