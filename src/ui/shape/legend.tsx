import type { ReactElement } from "react";
import { formatQuantity } from "../controls/format.ts";
import { AMPLITUDE_COLOURS } from "./colour-scale.ts";
import { statesShown } from "./markers.ts";
import type { Subject } from "./subject.ts";

const GRADIENT = `linear-gradient(to right in srgb-linear, ${AMPLITUDE_COLOURS.join()})`;

interface ScaleProps {
  largest: number;
  unit: string;
  caption: string;
}

function AmplitudeScale({ largest, unit, caption }: ScaleProps): ReactElement {
  return (
    <div className="shape-scale" role="group" aria-label="Colour scale">
      <span title="The largest distance from the mean over a cycle, with all harmonics">
        {caption}{" "}
      </span>
      <span className="shape-scale-bar">
        0
        <i style={{ background: GRADIENT }} />
        <data value={largest}>{formatQuantity(largest, unit, 3)}</data>
      </span>
    </div>
  );
}

export function Legend({ subject }: { subject: Subject }): ReactElement {
  const { vibration, unit = "", caption = "", markers, contacts } = subject;
  const states = statesShown(contacts).reverse();
  return (
    <div className="shape-legend hint">
      {vibration ? (
        <AmplitudeScale largest={vibration.largest} unit={unit} caption={caption} />
      ) : (
        <span>At rest</span>
      )}
      {markers.length > 0 && (
        <ul className="shape-states" aria-label="Contact states">
          {(states.length > 0 ? states : ["contact"]).map((state) => (
            <li key={state} data-state={state}>
              {state}
            </li>
          ))}
        </ul>
      )}
    </div>
  );
}
