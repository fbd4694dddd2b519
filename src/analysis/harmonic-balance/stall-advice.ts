import { atHarmonic } from "../../model/by-harmonic.ts";
import type { Balance } from "./balance.ts";

/** Below this many samples per cycle of the highest harmonic, each one shows as a corner. */
const ENOUGH_SAMPLES = 32;

/** The likeliest reason why this model's path cannot be followed further, and what to try. */
export function stallAdvice({ model, basis, samples }: Balance): string {
  const coordinates = model.contacts.flatMap((contact) => contact.coordinates);
  const stiffness = atHarmonic(model.stiffness, 1).real;
  const unsprung = model.dofs.filter((_, dof) => stiffness.get(dof, dof) === 0);
  const rubs = coordinates.some(({ role }) => role === "tangent");
  if (rubs && unsprung.length > 0 && basis.columnOf(0) !== undefined) {
    return (
      `Only contacts hold "${unsprung[0]}", so it may creep a little further in each cycle, and ` +
      "then no periodic motion exists. Try a weak spring on it, or a higher preload."
    );
  }
  if (model.contacts.some(({ law }) => law.usesVelocity)) {
    return "The friction law is probably too abrupt. Try a larger velocityScale or more samples.";
  }
  if (model.contacts.length > 0 && samples < ENOUGH_SAMPLES * basis.highest) {
    return (
      "The contact forces are probably sampled too coarsely. " +
      `Try ${ENOUGH_SAMPLES * basis.highest} samples or more.`
    );
  }
  return (
    "Several branches probably meet there, or a contact is much stiffer than the structure. " +
    "Try a little more damping, a softer contact, or another number of harmonics."
  );
}
