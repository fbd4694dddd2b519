import type { LocalCoordinate } from "../contact/law.ts";
import { adjoint, mapParts, product } from "../numerics/complex-matrix.ts";
import { Matrix } from "../numerics/matrix.ts";
import { derive, sumOf, type ByHarmonic } from "./by-harmonic.ts";
import type { Model } from "./model.ts";

/** The two linear limits of friction: nothing slips, or nothing resists slip. */
export type LinearLimit = "stuck" | "free";

export function coordinateValues(
  model: Model,
  valueOf: (coordinate: LocalCoordinate) => number,
): Float64Array {
  return Float64Array.from(
    model.contacts.flatMap(({ coordinates }) => coordinates),
    valueOf,
  );
}

/** Wᴴ diag(values) W: a spring or dashpot across each contact coordinate. */
export function acrossContacts(map: ByHarmonic, values: Float64Array): ByHarmonic {
  const weighted = (part: Matrix): Matrix =>
    Matrix.build(part.rows, part.columns, (row, dof) => values[row] * part.get(row, dof));
  return derive([map], (rows) => product(adjoint(rows), mapParts(rows, weighted)));
}

/** The model for small motions about the unloaded state, with its contacts made linear. */
export function linearise(model: Model, limit: LinearLimit): Model {
  const stuck = limit === "stuck";
  const springs = coordinateValues(model, (c) => (stuck ? c.stuckStiffness : c.freeStiffness));
  const dashpots = coordinateValues(model, (c) => (stuck ? (c.stuckDamping ?? 0) : 0));
  return {
    ...model,
    stiffness: sumOf([1, model.stiffness], [1, acrossContacts(model.contactMap, springs)]),
    damping: sumOf([1, model.damping], [1, acrossContacts(model.contactMap, dashpots)]),
    contacts: [],
    contactMap: new Matrix(0, model.dofs.length),
  };
}
