/** The points of an interface and the cells of a joint, as parts of one face. */
import type { ContactDetails, Cycle } from "../../analysis/point-details.ts";
import type { ContactView } from "../../study/view/contact-view.ts";

/** What names one cycle of a point's details. */
export type Choice = { index: number } & Pick<ContactView, "cell">;

export interface Part extends Choice {
  cycle: Cycle;
}

export function onSameFace(a: ContactDetails, b: ContactDetails): boolean {
  return Boolean(a.onFace) && a.source === b.source && a.blade === b.blade;
}

/** The parts of the face that a contact has or belongs to; none for a contact on its own. */
export function partsOf(contacts: readonly ContactDetails[], index: number): Part[] {
  const { cells } = contacts[index];
  if (cells) return cells.map((cycle, cell) => ({ index, cell, cycle }));
  return contacts.flatMap((cycle, place) =>
    onSameFace(cycle, contacts[index]) ? [{ index: place, cell: null, cycle }] : [],
  );
}

export interface Group {
  name: string;
  /** The index of its first contact. */
  first: number;
}

/** The contacts, with all the points of a face as one. */
export function groupsOf(contacts: readonly ContactDetails[]): Group[] {
  return contacts.flatMap((contact, first) => {
    if (first > 0 && onSameFace(contact, contacts[first - 1])) return [];
    const { name, label, onFace } = contact;
    return [{ name: onFace && label ? name.slice(0, -`, ${label}`.length) : name, first }];
  });
}
