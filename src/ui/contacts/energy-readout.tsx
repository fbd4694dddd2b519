import type { ReactElement } from "react";
import type { ContactDetails, PointDetails } from "../../analysis/point-details.ts";
import { formatQuantity } from "../controls/format.ts";

interface EnergyReadoutProps {
  contact: ContactDetails;
  energy: PointDetails["energy"];
  unit: string;
}

/** Only friction dissipates, and a loop thinner than this share of its box is round-off. */
const THINNEST_LOOP = 1e-9;

function dissipates({ coordinates, dissipatedEnergy }: ContactDetails): boolean {
  const span = (values: number[]): number => Math.max(...values) - Math.min(...values);
  const boxes = coordinates.map(({ force, displacement }) => span(force) * span(displacement));
  const rubs = coordinates[0].limit.some(Boolean);
  return rubs && dissipatedEnergy > THINNEST_LOOP * Math.max(...boxes);
}

export function EnergyReadout({ contact, energy, unit }: EnergyReadoutProps): ReactElement {
  const { dissipatedEnergy } = contact;
  if (!dissipates(contact)) return <p className="contact-energy hint">Dissipates nothing here</p>;
  const share = (100 * dissipatedEnergy) / (energy.structure + energy.contacts);
  return (
    <p className="contact-energy hint">
      {"Dissipates "}
      <data value={dissipatedEnergy}>{formatQuantity(dissipatedEnergy, unit, 3)}</data>
      {" per cycle"}
      {energy.structure + energy.contacts > dissipatedEnergy &&
        `, ${share.toFixed(share < 10 ? 1 : 0)}% of all losses`}
    </p>
  );
}
