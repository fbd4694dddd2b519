import type { LocalCoordinate } from "../contact/law.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import { addScaled } from "../numerics/vector.ts";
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

/** matrix + Wᵀ diag(values) W: the matrix with a spring or dashpot across each contact coordinate. */
export function addAcrossContacts(matrix: Matrix, map: Matrix, values: Float64Array): Matrix {
  const weighted = Matrix.build(
    map.columns,
    map.rows,
    (dof, row) => values[row] * map.get(row, dof),
  );
  const sum = multiply(weighted, map);
  addScaled(sum.data, 1, matrix.data);
  return sum;
}

/** The model for small motions about the unloaded state, with its contacts made linear. */
export function linearise(model: Model, limit: LinearLimit): Model {
  const stuck = limit === "stuck";
  const springs = coordinateValues(model, (c) => (stuck ? c.stuckStiffness : c.freeStiffness));
  const dashpots = coordinateValues(model, (c) => (stuck ? (c.stuckDamping ?? 0) : 0));
  return {
    ...model,
    stiffness: addAcrossContacts(model.stiffness, model.contactMap, springs),
    damping: addAcrossContacts(model.damping, model.contactMap, dashpots),
    contacts: [],
    contactMap: new Matrix(0, model.dofs.length),
  };
}
