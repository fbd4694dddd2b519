import { ContactInstant, type Contact, type LocalCoordinate } from "./law.ts";

/** A step back this small, as a share of the displacement, makes a slider that has slipped stick. */
const STEP_BACK = 1e-9;

/** The contact's coordinates with their stiffnesses about `rest`, where a static load has put it. */
export function coordinatesAt(
  { coordinates, law }: Contact,
  rest: Float64Array,
): LocalCoordinate[] {
  return coordinates.map((coordinate, axis) => {
    const instant = new ContactInstant(coordinates.length, 2);
    instant.memory.resetToZeros(law.sliders);
    instant.displacement.forEach((displacement, index) => (displacement[0] = rest[index]));
    law.advance(instant);

    const rubs = coordinate.role === "tangent";
    instant.displacement[axis].set([rest[axis] * (rubs ? 1 - STEP_BACK : 1), 1]);
    law.advance(instant);
    const stuckStiffness = instant.force[axis][1];
    return {
      ...coordinate,
      stuckStiffness,
      freeStiffness: rubs ? coordinate.freeStiffness : stuckStiffness,
    };
  });
}
