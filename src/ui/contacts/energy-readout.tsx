import type { ReactElement } from "react";
import type { Cycle } from "../../analysis/point-details.ts";
import { formatQuantity } from "../controls/format.ts";
import type { Inspection } from "../state/inspector.ts";
import { dissipates } from "./cycles.ts";

interface EnergyReadoutProps {
  cycle: Cycle;
  inspection: Inspection;
  unit: string;
}

/** On one sector, the contacts are the first blade's and the losses the whole wheel's. */
export function EnergyReadout({ cycle, inspection, unit }: EnergyReadoutProps): ReactElement {
  const { structure } = inspection.study;
  const { energy, wave } = inspection.details;
  const blades = wave && "blades" in structure ? structure.blades : 1;
  const { dissipatedEnergy } = cycle;
  const losses = (energy.structure + energy.contacts) / blades;
  const share = (100 * dissipatedEnergy) / losses;
  const whose = wave ? "its blade's" : "all";
  return (
    <p className="contact-energy hint">
      {dissipates(cycle, losses) ? (
        <>
          {"Dissipates "}
          <data value={dissipatedEnergy}>{formatQuantity(dissipatedEnergy, unit, 3)}</data>
          {" per cycle"}
          {losses > dissipatedEnergy &&
            `, ${share.toFixed(share < 10 ? 1 : 0)}% of ${whose} losses`}
        </>
      ) : (
        "Dissipates nothing here"
      )}
      {wave && `. Blade 1 stands for all ${blades}.`}
    </p>
  );
}
