import type { ReactElement } from "react";
import { pointsOf } from "../../study/contact-points.ts";
import { unitsAlong } from "../../study/units.ts";
import type { ContactView } from "../../study/view/contact-view.ts";
import { Panel } from "../controls/panel.tsx";
import { Segmented } from "../controls/segmented.tsx";
import type { Inspection } from "../state/inspector.ts";
import { useWorkspace, workspace } from "../state/workbench.ts";
import { ContactChoice } from "./contact-choice.tsx";
import { contactOnShow, planeOf } from "./cycles.ts";
import { EnergyReadout } from "./energy-readout.tsx";
import { HarmonicsView } from "./harmonics-view.tsx";
import { LoopChart } from "./loop-chart.tsx";
import { OrbitChart } from "./orbit-chart.tsx";
import { TimelineChart } from "./timeline-chart.tsx";

const CHARTS: { value: ContactView["chart"]; label: string }[] = [
  { value: "loop", label: "Loop" },
  { value: "orbit", label: "Orbit" },
  { value: "timeline", label: "States" },
  { value: "harmonics", label: "Harmonics" },
];

/** The panel for a point that has contacts. A choice that the point lacks falls back to the first. */
export function ContactCharts({ inspection }: { inspection: Inspection }): ReactElement {
  const view = useWorkspace((state) => state.view.contacts);
  const { study, details } = inspection;
  const { contacts, energy } = details;
  const index = contactOnShow(contacts, view.index);
  const contact = contacts[index];
  const axis = view.axis < contact.coordinates.length ? view.axis : 0;
  const cycle = contact.coordinates[axis];
  const units = unitsAlong(
    study,
    pointsOf(study, contact.source)[contact.point].coordinates[axis].direction,
  );
  const plane = planeOf(contact);
  const chart = view.chart === "orbit" && !plane ? "loop" : view.chart;

  const showsOneAxis = chart === "loop" || chart === "harmonics";
  const choice = (
    <ContactChoice
      contacts={contacts}
      index={index}
      automatic={index !== view.index}
      axis={showsOneAxis ? axis : undefined}
    />
  );
  const tabs = (
    <Segmented
      label="Chart"
      options={CHARTS.filter(({ value }) => value !== "orbit" || plane)}
      value={chart}
      onChange={(value) => workspace.setView("contacts", { chart: value })}
    />
  );
  return (
    <Panel title="Contact" tools={tabs}>
      {chart === "harmonics" ? (
        <HarmonicsView
          inspection={inspection}
          force={{ harmonics: cycle.forceHarmonics, unit: units.force, choice }}
        />
      ) : (
        <>
          <div className="toolbar contact-tools">{choice}</div>
          <EnergyReadout contact={contact} energy={energy} unit={units.energy} />
          {chart === "loop" && <LoopChart cycle={cycle} units={units} />}
          {chart === "orbit" && plane && <OrbitChart tangents={plane} units={units} />}
          {chart === "timeline" && <TimelineChart contacts={contacts} chosen={index} />}
        </>
      )}
    </Panel>
  );
}
