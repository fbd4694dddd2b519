/** What crosses the boundary between the page and a solver worker. All of it is plain data. */

import type { PointDetails } from "../src/analysis/point-details.ts";
import type { Point, PointBatch, ResultHeader } from "../src/analysis/result.ts";
import type { StudyIssue } from "../src/parameters/study-error.ts";
import type { StudyInput } from "../src/study/schema.ts";

/** Bad input is a reply, not an exception: comlink would strip a thrown error of its issues. */
export type Reply<Value> =
  { status: "done"; value: Value } | { status: "invalid"; issues: readonly StudyIssue[] };

/** A worker's comlink interface. It is given one job at a time. */
export interface SolverService {
  solve(study: StudyInput): Promise<Reply<ResultHeader>>;
  /** Ends the running solve, if there is one, at its next pause. */
  stop(): void;
  inspect(study: StudyInput, point: Point): Promise<Reply<PointDetails>>;
}

/**
 * What a worker says unasked. Notices share the port of comlink's replies, which ignores them, so
 * the last batch always arrives before the result. A proxied callback would open a port for each
 * job, with no order between the two.
 */
export type Notice = { notice: "ready" } | { notice: "batch"; batch: PointBatch };

export function isNotice(data: unknown): data is Notice {
  return typeof data === "object" && data !== null && "notice" in data;
}
