import type { ReactElement } from "react";
import type { ContactDetails, PointDetails } from "../../analysis/point-details.ts";
import { formatQuantity } from "../controls/format.ts";
import { dissipates } from "./cycles.ts";

interface EnergyReadoutProps {
  contact: ContactDetails;
  energy: PointDetails["energy"];
  unit: string;
}

export function EnergyReadout({ contact, energy, unit }: EnergyReadoutProps): ReactElement {
  const { dissipatedEnergy } = contact;
  const losses = energy.structure + energy.contacts;
  if (!dissipates(contact, losses))
    return <p className="contact-energy hint">Dissipates nothing here</p>;
  const share = (100 * dissipatedEnergy) / losses;
  return (
    <p className="contact-energy hint">
      {"Dissipates "}
      <data value={dissipatedEnergy}>{formatQuantity(dissipatedEnergy, unit, 3)}</data>
      {" per cycle"}
      {losses > dissipatedEnergy && `, ${share.toFixed(share < 10 ? 1 : 0)}% of all losses`}
    </p>
  );
}
