import type { Curve, ResultHeader } from "../../analysis/result.ts";
import type { Study } from "../../study/schema.ts";

/** Curves together with the study that they belong to, which may lag behind the one being edited. */
export interface Solution {
  study: Study;
  curves: readonly Curve[];
  /** Absent until the run has ended by itself. */
  header?: ResultHeader;
}
