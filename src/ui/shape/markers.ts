/** Where contacts stand on a drawing. */
import type { Direction } from "../../parameters/direction.ts";
import type { Anchor, Drawing, Spot } from "./drawing/drawing.ts";
import { between, moved, type Vector } from "../../numerics/space.ts";

export interface Marker {
  name: string;
  /** At rest. It moves by the mean of its two sides. */
  position: Vector;
  /** The second is a fixed point if the contact is to the ground. */
  sides: [Spot, Spot | Vector];
  /** The other DOFs that it depends on. */
  others: Spot[];
}

export interface PlacedContact {
  name: string;
  coordinates: readonly { direction: Direction }[];
}

/** A modal model's contact depends on every DOF, and lines to them all would say nothing. */
const MOST_OTHERS = 3;

/**
 * A contact's sides are the DOFs that weigh most, with opposite signs, in its first coordinate.
 * There is an entry for each contact: undefined if it moves no DOF of the drawing.
 */
export function placeMarkers(
  { dofs, anchors, contactLift }: Drawing,
  contacts: readonly PlacedContact[],
): (Marker | undefined)[] {
  const anchorOf = new Map(dofs.map((dof, index) => [dof, anchors[index]]));
  const weighedAnchors = (direction: Direction): { anchor: Anchor; weight: number }[] =>
    Object.entries(direction)
      .flatMap(([dof, weight]) => {
        const anchor = anchorOf.get(dof);
        return anchor && weight !== 0 ? [{ anchor, weight }] : [];
      })
      .sort((a, b) => Math.abs(b.weight) - Math.abs(a.weight));
  const crowds = new Map<string, number>();

  return contacts.map(({ name, coordinates }) => {
    const terms = coordinates.map(({ direction }) => weighedAnchors(direction));
    const leading = terms.find(({ length }) => length > 0);
    if (!leading) return undefined;
    const [{ anchor: first, weight }] = leading;
    const second = leading.find((term) => term.weight * weight < 0)?.anchor;

    // Contacts between the same sides stand in a row, so that each can be seen and clicked.
    const middle = second ? between(first.position, second.position, 0.5) : first.position;
    const place = middle.join();
    const earlier = crowds.get(place) ?? 0;
    crowds.set(place, earlier + 1);
    const outward = second ? between(first.outward, second.outward, 0.5) : first.outward;
    const position = moved(middle, outward, (second ? contactLift : 1) + earlier * 1.6);

    const ground = outward.some(Boolean) ? moved(position, outward, 0.8) : first;
    const others = new Set(terms.flat().map(({ anchor }) => anchor));
    return {
      name,
      position,
      sides: [first, second ?? ground],
      others: [...others].filter((spot) => spot !== first && spot !== second).slice(0, MOST_OTHERS),
    };
  });
}
