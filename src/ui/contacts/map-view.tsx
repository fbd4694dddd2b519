import { useMemo, type ReactElement } from "react";
import type { ContactDetails, Cycle } from "../../analysis/point-details.ts";
import type { ContactView } from "../../study/view/contact-view.ts";
import { formatQuantity } from "../controls/format.ts";
import { AMPLITUDE_COLOURS } from "../shape/colour-scale.ts";
import { useWorkspace, workspace } from "../state/workbench.ts";
import { stateShares } from "./cycles.ts";
import { FaceMap } from "./face-map.tsx";
import { spotsOf, type Spot } from "./face-spots.ts";
import "./face.css";
import { partsOf } from "./faces.ts";
import { StateLegend } from "./state-legend.tsx";

type Mapped = ContactView["mapped"];

const MAPPED: Record<Mapped, { label: string; unit: string }> = {
  pressure: { label: "Mean pressure", unit: "Pa" },
  slip: { label: "Slip per cycle", unit: "m" },
  dissipation: { label: "Dissipation per cycle", unit: "J/m²" },
  state: { label: "State", unit: "" },
};

const GRADIENT = `linear-gradient(to right in srgb, ${AMPLITUDE_COLOURS.join()})`;

function colourAt(share: number): string {
  const place = share * (AMPLITUDE_COLOURS.length - 1);
  const below = Math.min(Math.floor(place), AMPLITUDE_COLOURS.length - 2);
  const [low, high] = AMPLITUDE_COLOURS.slice(below);
  return `color-mix(in srgb, ${low}, ${high} ${(100 * (place - below)).toFixed(1)}%)`;
}

function statesOf({ states }: Spot): string {
  const shares = [...stateShares(states)];
  return shares.map(([state, share]) => `${state} ${Math.round(100 * share)}%`).join(", ");
}

interface MapViewProps {
  contacts: readonly ContactDetails[];
  index: number;
  /** The cycle on show, which may be a whole joint's. */
  shown: Cycle;
  hasUnits: boolean;
}

export function MapView({ contacts, index, shown, hasUnits }: MapViewProps): ReactElement | null {
  const mapped = useWorkspace(({ view }) => view.contacts.mapped);
  const spots = useMemo(() => spotsOf(partsOf(contacts, index)), [contacts, index]);
  const face = spots.at(0)?.parts[0].cycle.onFace?.face;
  if (!face) return null;

  const quantity = (value: number, unit: string): string =>
    formatQuantity(value, hasUnits ? unit : "", 3);
  const { label, unit } = MAPPED[mapped];
  const valueOf = (spot: Spot): number => (mapped === "state" ? 0 : spot[mapped]);
  const largest = Math.max(...spots.map(valueOf));
  const describe = (spot: Spot): string =>
    `${spot.label}: ${mapped === "state" ? statesOf(spot) : quantity(valueOf(spot), unit)}`;
  const colourOf = (spot: Spot): string => colourAt(largest && valueOf(spot) / largest);
  const chosen = spots.find(({ parts }) => parts.some(({ cycle }) => cycle === shown));
  const [width, height] = [face.y, face.z].map(([from, to]) => quantity(to - from, "m"));
  return (
    <>
      <div className="face-key hint">
        <select
          aria-label="Quantity mapped"
          value={mapped}
          onChange={({ target }) =>
            workspace.setView("contacts", { mapped: target.value as Mapped })
          }
        >
          {Object.entries(MAPPED).map(([value, option]) => (
            <option key={value} value={value}>
              {option.label}
            </option>
          ))}
        </select>
        {mapped === "state" && <StateLegend states={spots.flatMap(({ states }) => states)} />}
        {mapped !== "state" && largest === 0 && <span>None anywhere on the face</span>}
        {largest > 0 && (
          <span className="face-scale" role="group" aria-label="Colour scale of the map">
            0<i style={{ background: GRADIENT }} />
            {quantity(largest, unit)}
          </span>
        )}
      </div>
      <FaceMap
        label={`${label} over the face`}
        face={face}
        spots={spots}
        chosen={chosen}
        colourOf={mapped === "state" ? undefined : colourOf}
        describe={describe}
      />
      <p className="face-caption hint">
        <span>{chosen ? describe(chosen) : "Choose a cell for its loop"}</span>
        <span>{`y → ${width}, z ↑ ${height}`}</span>
      </p>
    </>
  );
}
