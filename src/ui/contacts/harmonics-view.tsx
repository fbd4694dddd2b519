import type { ReactElement, ReactNode } from "react";
import type { Harmonic } from "../../analysis/point-details.ts";
import { unitsAlong } from "../../study/units.ts";
import type { Inspection } from "../state/inspector.ts";
import { useWorkspace, workspace } from "../state/workbench.ts";
import { HarmonicsChart } from "./harmonics-chart.tsx";

interface HarmonicsViewProps {
  inspection: Inspection;
  /** The chosen contact's force, and the controls that choose it; absent if there is no contact. */
  force?: { harmonics: readonly Harmonic[]; unit: string; choice: ReactNode };
}

/** The harmonic content of a contact's force or of any DOF's motion. */
export function HarmonicsView({
  inspection: { study, details },
  force,
}: HarmonicsViewProps): ReactElement {
  const wanted = useWorkspace(({ view }) => view.contacts.dof);
  const dof =
    details.dofs.find(({ name }) => name === wanted) ?? (force ? undefined : details.dofs[0]);
  const signal = dof ? { ...dof, unit: unitsAlong(study, { [dof.name]: 1 }).motion } : force;
  return (
    <>
      <div className="toolbar contact-tools">
        <select
          aria-label="Signal shown"
          value={dof?.name ?? ""}
          onChange={({ target }) => workspace.setView("contacts", { dof: target.value || null })}
        >
          {force && <option value="">Contact force</option>}
          {details.dofs.map(({ name }) => (
            <option key={name} value={name}>{`Motion of ${name}`}</option>
          ))}
        </select>
        {!dof && force?.choice}
      </div>
      {signal && <HarmonicsChart harmonics={signal.harmonics} unit={signal.unit} />}
    </>
  );
}
