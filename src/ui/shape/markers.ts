/** Where contacts stand on a drawing, and what they are doing. */
import type { ContactDetails } from "../../analysis/point-details.ts";
import type { ContactState } from "../../contact/law.ts";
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

/** From the most to the least telling: one slipping face makes a slipping contact. */
export const STATES: readonly ContactState[] = ["slip", "microslip", "stick", "closed", "open"];

/** Undefined where the analysis has no contact forces, as a linear one has not. */
export function stateAt(
  contact: ContactDetails | undefined,
  phase: number,
): ContactState | undefined {
  const now = contact?.coordinates.map(
    ({ state }) => state[Math.round(phase * state.length) % state.length],
  );
  return STATES.find((state) => now?.includes(state));
}

/** The states that some marker takes during the cycle. */
export function statesShown(contacts: readonly ContactDetails[]): ContactState[] {
  const shown = new Set<ContactState | undefined>();
  for (const contact of contacts) {
    const { state } = contact.coordinates[0];
    for (let sample = 0; sample < state.length; sample++) {
      // Only a change of state can add one.
      const changes = contact.coordinates.some(
        (axis) => axis.state[sample] !== axis.state[sample - 1],
      );
      if (changes) shown.add(stateAt(contact, sample / state.length));
    }
  }
  return STATES.filter((state) => shown.has(state));
}
