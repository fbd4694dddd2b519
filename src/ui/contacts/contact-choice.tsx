import type { ReactElement } from "react";
import type { ContactDetails, Cycle } from "../../analysis/point-details.ts";
import { workspace } from "../state/workbench.ts";
import { groupsOf, partsOf } from "./faces.ts";

interface ContactChoiceProps {
  contacts: readonly ContactDetails[];
  /** The one on show, and whether it is so for being the busiest. */
  index: number;
  automatic: boolean;
  /** That contact, or one of its cells. */
  shown: Cycle;
  /** Whether the chart is of the whole contact, so that there is no part to choose. */
  whole: boolean;
  /** Absent where the chart shows all its coordinates. */
  axis?: number;
}

const BUSIEST = "busiest";

/** An interface's point or a joint's cell. The first option leaves it open. */
function PartChoice({
  contacts,
  index,
  automatic,
  shown,
}: ContactChoiceProps): ReactElement | null {
  const parts = partsOf(contacts, index);
  if (parts.length === 0) return null;
  const isJoint = Boolean(contacts[index].cells);
  const place = automatic && !isJoint ? -1 : parts.findIndex(({ cycle }) => cycle === shown);
  const busiest = automatic ? `Busiest: ${shown.label ?? ""}` : "The busiest";
  function choose(next: number): void {
    if (next < 0) workspace.setView("contacts", isJoint ? { cell: null } : { index: null });
    else workspace.setView("contacts", { index: parts[next].index, cell: parts[next].cell });
  }
  return (
    <select
      aria-label="Point shown"
      value={place}
      onChange={({ target }) => choose(Number(target.value))}
    >
      <option value={-1}>{isJoint ? "Whole joint" : busiest}</option>
      {parts.map(({ cycle }, value) => (
        <option key={value} value={value}>
          {cycle.label}
        </option>
      ))}
    </select>
  );
}

export function ContactChoice(props: ContactChoiceProps): ReactElement {
  const { contacts, index, automatic, shown, axis } = props;
  const groups = groupsOf(contacts);
  const group = groups.findLast(({ first }) => first <= index) ?? groups[0];
  return (
    <>
      {groups.length === 1 && (
        <span className="contact-name" title={group.name}>
          {group.name}
        </span>
      )}
      {groups.length > 1 && (
        <select
          aria-label="Contact shown"
          value={automatic ? BUSIEST : group.first}
          onChange={({ target: { value } }) =>
            workspace.setView("contacts", { index: value === BUSIEST ? null : Number(value) })
          }
        >
          <option value={BUSIEST}>{automatic ? `Busiest: ${group.name}` : "The busiest"}</option>
          {groups.map(({ name, first }) => (
            <option key={first} value={first}>
              {name}
            </option>
          ))}
        </select>
      )}
      {!props.whole && <PartChoice {...props} />}
      {axis !== undefined && shown.coordinates.length > 1 && (
        <select
          aria-label="Coordinate shown"
          value={axis}
          onChange={({ target }) => workspace.setView("contacts", { axis: Number(target.value) })}
        >
          {shown.coordinates.map((coordinate, place) => (
            <option key={place} value={place}>
              {coordinate.name}
            </option>
          ))}
        </select>
      )}
    </>
  );
}
