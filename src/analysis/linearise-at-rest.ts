import { coordinatesAt } from "../contact/rest-stiffness.ts";
import { atHarmonic, type ByHarmonic } from "../model/by-harmonic.ts";
import { linearise, type LinearLimit } from "../model/linearise.ts";
import type { Model, ModelContact } from "../model/model.ts";
import { lowEigenvalueScale } from "../model/natural-modes.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import { finish } from "../numerics/work.ts";
import { StudyError } from "../parameters/study-error.ts";
import { Balance } from "./harmonic-balance/balance.ts";
import { FourierBasis } from "./harmonic-balance/fourier-basis.ts";
import { physicalCoordinates } from "./harmonic-balance/physical-coordinates.ts";
import { NO_EQUILIBRIUM, staticEquilibrium } from "./harmonic-balance/ramp.ts";

const mean = (matrix: ByHarmonic): Matrix => atHarmonic(matrix, 0).real;

/** Where static loads and interferences put a model. */
export interface StateOfRest {
  /** A column, with a row for each DOF. */
  motion: Matrix;
  atContacts: Float64Array;
  /** With the stiffnesses that they have there. */
  contacts: ModelContact[];
}

function restingMotion(model: Model, limit: LinearLimit): Matrix {
  if (model.contacts.length === 0) return new Matrix(model.dofs.length, 1);
  const { stiffness } = linearise(model, limit);
  const reference = Math.sqrt(lowEigenvalueScale(mean(stiffness), mean(model.mass)));
  const balance = new Balance(
    model,
    physicalCoordinates(model, reference),
    new FourierBasis([0]),
    1,
  );
  const equilibrium = finish(staticEquilibrium(balance));
  if (!equilibrium) throw StudyError.at(["loads"], `leave no state of rest. ${NO_EQUILIBRIUM}`);
  return balance.physical(equilibrium);
}

export function stateOfRest(model: Model, limit: LinearLimit): StateOfRest {
  const motion = restingMotion(model, limit);
  const atContacts = multiply(mean(model.contactMap), motion).data;
  if (!motion.data.some(Boolean)) return { motion, atContacts, contacts: model.contacts };
  const contacts = model.contacts.map((contact) => ({
    ...contact,
    coordinates: coordinatesAt(contact, atContacts.subarray(contact.offset)),
  }));
  return { motion, atContacts, contacts };
}

/**
 * The model for small motions about its state of rest. Static loads and interferences decide which
 * contacts are closed there, and how stiff a cubic spring is.
 */
export function lineariseAtRest(model: Model, limit: LinearLimit): Model {
  const { motion, contacts } = stateOfRest(model, limit);
  const linear = linearise({ ...model, contacts }, limit);
  if (!motion.data.some(Boolean)) return linear;
  // The static load that keeps the linear model at the same mean position.
  const distribution = multiply(mean(linear.stiffness), motion).data;
  const holding = { harmonic: 0, amplitude: 1, frequencyPower: 0, phase: 0, distribution };
  return { ...linear, loads: [...model.loads.filter(({ harmonic }) => harmonic > 0), holding] };
}
