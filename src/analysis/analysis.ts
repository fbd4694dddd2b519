import type { Model, ModelWheel } from "../model/model.ts";
import type { Matrix } from "../numerics/matrix.ts";
import type { ReferenceName } from "./point-details.ts";
import type { Work } from "../numerics/work.ts";
import type { CurveHeader, Outcome, Point } from "./result.ts";

export interface FoundPoint {
  /** The same object for all points of one curve. */
  curve: CurveHeader;
  point: Point;
  /** The share of the work done, from 0 to 1. */
  progress: number;
}

/** A simpler wheel's answer to the same loads. */
export interface ReferenceWheel {
  name: ReferenceName;
  wheel: ModelWheel;
  /** The first harmonic of its model's DOFs, as a real and an imaginary column. */
  harmonic: Matrix;
}

export interface Analysis {
  /** The model that the points' harmonics describe. */
  model: Model;
  /** For an analysis whose points belong to models of their own. */
  modelOf?(point: Point): Model;
  /** For a wheel's response: what a blade's shape is compared with. */
  referencesAt?(omega: number, harmonics: number): Iterable<ReferenceWheel>;
  /** The instants per period at which its contacts are evaluated. */
  samples: number;
  run(): Work<FoundPoint, Outcome>;
}
