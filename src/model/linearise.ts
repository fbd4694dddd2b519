import type { LocalCoordinate } from "../contact/law.ts";
import { adjoint, mapParts, product } from "../numerics/complex-matrix.ts";
import { Matrix } from "../numerics/matrix.ts";
import { addScaled } from "../numerics/vector.ts";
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

/** Wᴴ K W, where K holds the stiffnesses between the coordinates of each contact. */
function couplings({ contacts, contactMap }: Model, stuck: boolean): ByHarmonic {
  const coupled = (part: Matrix): Matrix => {
    const forces = new Matrix(part.rows, part.columns);
    for (const { coordinates, offset } of contacts) {
      coordinates.forEach(({ coupling = [], role }, axis) => {
        if (role === "tangent" && !stuck) return;
        coupling.forEach((stiffness, other) =>
          addScaled(forces.row(offset + axis), stiffness, part.row(offset + other)),
        );
      });
    }
    return forces;
  };
  return derive([contactMap], (rows) => product(adjoint(rows), mapParts(rows, coupled)));
}

/** The model for small motions about the unloaded state, with its contacts made linear. */
export function linearise(model: Model, limit: LinearLimit): Model {
  const stuck = limit === "stuck";
  const springs = coordinateValues(model, (c) => (stuck ? c.stuckStiffness : c.freeStiffness));
  const dashpots = coordinateValues(model, (c) => (stuck ? (c.stuckDamping ?? 0) : 0));
  const stiffness = sumOf([1, model.stiffness], [1, acrossContacts(model.contactMap, springs)]);
  const isCoupled = model.contacts.some(({ coordinates }) => coordinates[0].coupling);
  return {
    ...model,
    stiffness: isCoupled ? sumOf([1, stiffness], [1, couplings(model, stuck)]) : stiffness,
    damping: sumOf([1, model.damping], [1, acrossContacts(model.contactMap, dashpots)]),
    contacts: [],
    contactMap: new Matrix(0, model.dofs.length),
  };
}
