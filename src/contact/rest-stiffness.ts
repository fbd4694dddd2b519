import { ContactInstant, type Contact, type LocalCoordinate } from "./law.ts";

/** A step back this small, as a share of the displacement, makes a slider that has slipped stick. */
const STEP_BACK = 1e-9;

/** The contact once it has been pushed from zero to `place`, with duals of this width. */
export function movedTo(
  { coordinates, law }: Contact,
  place: ArrayLike<number>,
  width: number,
): ContactInstant {
  const instant = new ContactInstant(coordinates.length, width);
  instant.memory.resetToZeros(law.sliders);
  instant.displacement.forEach((displacement, axis) => (displacement[0] = place[axis]));
  law.advance(instant);
  return instant;
}

/** Whether it loads a structure that has not moved, as an interference does. */
export function pushesAtRest(contact: Contact): boolean {
  const { force } = movedTo(contact, new Float64Array(contact.coordinates.length), 1);
  return force.some(([value]) => value !== 0);
}

/** The contact's coordinates with their stiffnesses about `rest`, where a static load has put it. */
export function coordinatesAt(contact: Contact, rest: Float64Array): LocalCoordinate[] {
  const { coordinates, law } = contact;
  const instant = movedTo(contact, rest, 1 + coordinates.length);
  // All tangents step back together, since a slider in a plane may have slipped along any of them.
  coordinates.forEach(({ role }, axis) => {
    if (role === "tangent") instant.displacement[axis][0] *= 1 - STEP_BACK;
    instant.displacement[axis][1 + axis] = 1;
  });
  law.advance(instant);

  return coordinates.map((coordinate, axis) => {
    const { role, freeStiffness, coupling } = coordinate;
    const slopes = instant.force[axis].subarray(1);
    const couples = (other: number): boolean => other !== axis && coordinates[other].role === role;
    return {
      ...coordinate,
      stuckStiffness: slopes[axis],
      freeStiffness: role === "tangent" ? freeStiffness : slopes[axis],
      coupling: coupling?.map((_, other) => (couples(other) ? slopes[other] : 0)),
    };
  });
}
