import type { RunState } from "../state/runner.ts";

/** How far the solution on show can be taken at face value. */
export type Standing = "complete" | "incomplete" | "growing" | "outdated";

export const STANDING_NOTES: Record<Standing, string | undefined> = {
  complete: undefined,
  incomplete: "incomplete",
  growing: "still solving",
  outdated: "out of date",
};

export function standingOf({
  solution,
  outcome,
}: Pick<RunState, "solution" | "outcome">): Standing {
  if (!solution?.header) return outcome ? "incomplete" : "growing";
  if (outcome?.status !== "done") return "outdated";
  return solution.header.status === "complete" ? "complete" : "incomplete";
}
