import type { Contact } from "../contact/law.ts";
import type { Matrix } from "../numerics/matrix.ts";
import type { Signal } from "./loads.ts";

export interface ModelContact extends Contact {
  name: string;
  /** Its index among the study's contacts, which the copies around a ring share. */
  source: number;
  /** The sector of a repeated contact, from 0. */
  blade?: number;
  /** Its index among the points of its assembly. */
  point: number;
  /** The row of its first coordinate in the contact map. */
  offset: number;
}

export interface ModelLoad extends Signal {
  /** The force on each DOF for a signal of one. */
  distribution: Float64Array;
  /** For base motion: how far each output is carried when the base moves by one. */
  carriedOutputs?: Float64Array;
}

/** M q̈ + C q̇ + (K + iD) q + Wᵀ f(W q) = Σ loads, with W the contact map. */
export interface Model {
  dofs: readonly string[];
  mass: Matrix;
  damping: Matrix;
  stiffness: Matrix;
  lossStiffness: Matrix;
  contacts: ModelContact[];
  /** A row for each local coordinate of each contact. */
  contactMap: Matrix;
  loads: ModelLoad[];
  outputs: readonly string[];
  /** A row for each output. */
  outputMap: Matrix;
}
