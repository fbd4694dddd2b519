import type { ReactElement } from "react";
import type { ContactDetails } from "../../analysis/point-details.ts";
import { workspace } from "../state/workbench.ts";

interface ContactChoiceProps {
  contacts: readonly ContactDetails[];
  /** The one on show, and whether it is so for being the busiest. */
  index: number;
  automatic: boolean;
  /** Absent where the chart shows all its coordinates. */
  axis?: number;
}

const BUSIEST = "busiest";

export function ContactChoice({
  contacts,
  index,
  automatic,
  axis,
}: ContactChoiceProps): ReactElement {
  const { name, coordinates } = contacts[index];
  return (
    <>
      {contacts.length === 1 && <span className="contact-name">{name}</span>}
      {contacts.length > 1 && (
        <select
          aria-label="Contact shown"
          value={automatic ? BUSIEST : index}
          onChange={({ target: { value } }) =>
            workspace.setView("contacts", { index: value === BUSIEST ? null : Number(value) })
          }
        >
          <option value={BUSIEST}>{automatic ? `Busiest: ${name}` : "The busiest"}</option>
          {contacts.map((contact, place) => (
            <option key={place} value={place}>
              {contact.name}
            </option>
          ))}
        </select>
      )}
      {axis !== undefined && coordinates.length > 1 && (
        <select
          aria-label="Coordinate shown"
          value={axis}
          onChange={({ target }) => workspace.setView("contacts", { axis: Number(target.value) })}
        >
          {coordinates.map((coordinate, place) => (
            <option key={place} value={place}>
              {coordinate.name}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
