import { sumOf } from "../../model/by-harmonic.ts";
import { layOutContacts } from "../../model/layout.ts";
import type { ModelSpec } from "../../model/model-spec.ts";
import type { Model } from "../../model/model.ts";
import { buildStructure } from "../../model/structures.ts";

/** A model that follows the speed, held where the engine order of its `spec` has the frequency ω. */
export function heldAt(model: Model, spec: ModelSpec, omega: number): Model {
  const { spin, ...still } = model;
  if (!spin) return model;
  const structure = buildStructure(spec.structure);
  const ring = structure.ring && {
    ...structure.ring,
    rotorSpeed: omega / Math.abs(structure.ring.engineOrder),
  };
  const blades = model.wheel?.engineOrder === undefined ? Infinity : 1;
  return {
    ...still,
    stiffness: sumOf([1, model.stiffness], [omega ** 2, spin.stiffness]),
    damping: sumOf([1, model.damping], [omega, spin.damping]),
    contacts: layOutContacts({ ...structure, ring }, spec.contacts, blades).contacts,
    loads: model.loads.map((load) => ({
      ...load,
      amplitude: load.amplitude * omega ** load.frequencyPower,
      frequencyPower: 0,
    })),
  };
}
