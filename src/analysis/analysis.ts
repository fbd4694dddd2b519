import type { Model } from "../model/model.ts";
import type { Work } from "../numerics/work.ts";
import type { CurveHeader, Outcome, Point } from "./result.ts";

export interface FoundPoint {
  /** The same object for all points of one curve. */
  curve: CurveHeader;
  point: Point;
  /** The share of the work done, from 0 to 1. */
  progress: number;
}

export interface Analysis {
  /** The model that the points' harmonics describe. */
  model: Model;
  /** For an analysis whose points belong to models of their own. */
  modelOf?(point: Point): Model;
  /** The instants per period at which its contacts are evaluated. */
  samples: number;
  run(): Work<FoundPoint, Outcome>;
}
