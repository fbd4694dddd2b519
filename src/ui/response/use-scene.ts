import { useEffect, useMemo } from "react";
import { useRun, useWorkspace } from "../state/workbench.ts";
import { ghostLayer, limitLayer, pinLayer, type Scene } from "./chart/layers.ts";
import { planOf } from "./chart/plan.ts";
import { followComparisons, useComparisons } from "./compare/comparisons.ts";
import { standingOf } from "./standing.ts";
import { useHeldOutcome } from "./use-held-outcome.ts";

/** Undefined while there is no point to draw. */
export function useScene(): Scene | undefined {
  useEffect(() => followComparisons(), []);
  const solution = useRun((run) => run.solution);
  const ghost = useRun((run) => run.ghost);
  const standing = standingOf({ solution, outcome: useHeldOutcome() });
  const view = useWorkspace((state) => state.view.response);
  const pins = useWorkspace((state) => state.pins);
  const { limits, pinned } = useComparisons();

  return useMemo(() => {
    const plan = solution && planOf(solution, view, ghost);
    if (!plan) return undefined;
    const previous = ghost && ghost !== solution && view.ghost ? [ghostLayer(ghost, plan)] : [];
    const layers = [
      ...limits.map((limit) => limitLayer(limit, plan)),
      ...previous.filter((layer) => layer.solution),
      ...pins.map(({ name }, order) => pinLayer(name, order, pinned.at(order), plan)),
    ];
    return { solution, standing, plan, layers };
  }, [solution, ghost, standing, view, pins, limits, pinned]);
}
