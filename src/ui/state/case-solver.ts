import type { Job } from "../../../workers/job.ts";
import type { SolverPool } from "../../../workers/solver-pool.ts";
import { isSlowToReduce, sectorKey } from "../../model/wheel/sector-key.ts";
import { StudyError } from "../../parameters/study-error.ts";
import {
  failedCase,
  studyOfCase,
  type CaseOutcome,
  type CaseRequest,
} from "../../study/parameter-study/case.ts";
import type { PlanRun } from "../../study/parameter-study/run-plan.ts";
import { parseStudy } from "../../study/parse-study.ts";
import type { Study } from "../../study/schema.ts";

export type CasePool = Pick<SolverPool, "solveCase" | "caseWorkers" | "shrink">;

/** Each reduction of a solid sector takes hundreds of megabytes. */
const MOST_REDUCTIONS = 2;

/** Solves the study's cases over the pool. A crash fails its own case, and no other. */
export function caseSolver(pool: CasePool, study: Study, signal: AbortSignal): PlanRun["solve"] {
  const jobs = new Set<Job<unknown>>();
  signal.addEventListener("abort", () => jobs.forEach((job) => job.cancel()));
  const turns: Promise<unknown>[] = [];

  async function solve(
    request: CaseRequest,
    structure = study.structure,
  ): Promise<CaseOutcome | undefined> {
    if (signal.aborted) return undefined;
    const job = pool.solveCase(study, request, structure);
    jobs.add(job);
    const outcome = await job.outcome;
    jobs.delete(job);
    switch (outcome.status) {
      case "done":
        return outcome.value;
      case "cancelled":
        return undefined;
      case "crashed":
        return failedCase(outcome.message);
      case "invalid":
        return failedCase(new StudyError(outcome.issues).message);
    }
  }

  return async (request) => {
    if (!isSlowToReduce(study.structure)) return solve(request);
    try {
      const { structure } = parseStudy(studyOfCase(study, request.settings));
      const isReshaped =
        isSlowToReduce(structure) && sectorKey(structure) !== sectorKey(study.structure);
      if (!isReshaped) return await solve(request);
      const earlier = turns.length < MOST_REDUCTIONS ? undefined : turns.shift();
      const turn = Promise.resolve(earlier).then(() => solve(request, structure));
      turns.push(turn);
      return await turn;
    } catch (error) {
      if (error instanceof StudyError) return failedCase(error.message);
      throw error;
    }
  };
}
