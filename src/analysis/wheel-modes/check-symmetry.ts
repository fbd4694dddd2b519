import { assemblyOf, directionsOf } from "../../model/layout.ts";
import type { LoadSpec } from "../../model/loads.ts";
import type { ModelSpec } from "../../model/model-spec.ts";
import { splitNumber } from "../../model/ring.ts";
import type { Structure } from "../../model/structure.ts";
import type { StudyIssue } from "../../parameters/study-error.ts";

const BROKEN = "so the sectors differ and the modes have no single nodal diameter.";

/** The first DOF of one blade alone that a load names. */
export function numberedDofOf({ direction = {} }: LoadSpec): string | undefined {
  return Object.keys(direction).find(splitNumber);
}

/** What keeps a wheel's modes from being waves, even without its mistuning. */
export function* checkSymmetry(
  { contacts, loads }: ModelSpec,
  structure: Structure,
): Generator<StudyIssue> {
  for (const [source, contact] of contacts.entries()) {
    const directions = contact.enabled ? directionsOf(assemblyOf(structure, contact, source)) : [];
    const dof = directions.flatMap(Object.keys).find(splitNumber);
    if (dof === undefined) continue;
    const cure = "Leave out the blade's number, switch the contact off, or use linear modes.";
    yield { path: ["contacts", source], message: `names "${dof}", ${BROKEN} ${cure}` };
  }
  if (!contacts.some(({ enabled }) => enabled)) return;
  for (const [index, load] of loads.entries()) {
    const dof = load.harmonic === 0 ? numberedDofOf(load) : undefined;
    if (dof === undefined) continue;
    const cure = "Leave out the blade's number, or use linear modes.";
    yield { path: ["loads", index, "direction"], message: `preloads "${dof}", ${BROKEN} ${cure}` };
  }
}
