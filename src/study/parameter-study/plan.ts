import type { Summary } from "../../analysis/result.ts";
import type { CaseRequest, CaseResult } from "./case.ts";

/** Solves cases side by side, and gives their results in the same order. */
export type Evaluate = (requests: readonly CaseRequest[]) => Promise<CaseResult[]>;

/** Figures that are derived from many cases. A cell is null where they give none. */
export interface Table {
  name: string;
  columns: string[];
  rows: (number | null)[][];
}

export interface Conclusion {
  summary: Summary;
  tables: Table[];
  warnings: string[];
  /** Why the cases give no answer, if they do not. */
  reason?: string;
  /** The case that a search has settled on. */
  best?: Pick<CaseResult, "lane" | "step">;
}

/**
 * Which cases a parameter study needs, and what they add up to.
 *
 * Its work falls into lanes that know nothing of each other, which is what shards divide. A lane
 * may choose each case by the results of its earlier ones, but by nothing else, and awaits one
 * `evaluate` at a time. It then asks for the same cases however many workers solve them, and can
 * be replayed from a record of its results.
 */
export interface Plan {
  lanes: number;
  runLane(lane: number, evaluate: Evaluate): Promise<void>;
  /** A last lane, which starts from the results of all the others. */
  refine?(cases: readonly CaseResult[], evaluate: Evaluate): Promise<void>;
  /** For the progress bar: exact if the cases are known beforehand, and otherwise a guess. */
  expectedCases: number;
  /** The cases are in order. While the study runs, and after it is stopped, some are missing. */
  conclude(cases: readonly CaseResult[]): Conclusion;
}
