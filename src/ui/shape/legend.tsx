import type { ReactElement } from "react";
import { formatQuantity } from "../controls/format.ts";
import { AMPLITUDE_COLOURS } from "./colour-scale.ts";
import { statesShown } from "./contact-states.ts";
import type { Scene } from "./scene.ts";

const GRADIENT = `linear-gradient(to right in srgb-linear, ${AMPLITUDE_COLOURS.join()})`;

const MEANINGS = {
  amplitude: "The largest distance from the mean over a cycle, with all harmonics",
  stress: "The largest von Mises stress over a cycle, without the mean stress",
};

function ColourScale({ scene: { subject, byStress } }: { scene: Scene }): ReactElement {
  const colour = byStress ? "stress" : "amplitude";
  const largest = (byStress ? subject.skin?.stress : subject.vibration)?.largest ?? 0;
  const unit = (byStress ? subject.stressUnit : subject.unit) ?? "";
  return (
    <div className="shape-scale" role="group" aria-label="Colour scale">
      <span title={MEANINGS[colour]}>{subject.captions?.[colour]} </span>
      <span className="shape-scale-bar">
        0
        <i style={{ background: GRADIENT }} />
        <data value={largest}>{formatQuantity(largest, unit, 3)}</data>
      </span>
    </div>
  );
}

export function Legend({ scene }: { scene: Scene }): ReactElement {
  const { vibration, markers, groups } = scene.subject;
  const states = statesShown(groups).reverse();
  return (
    <div className="shape-legend hint">
      {vibration ? <ColourScale scene={scene} /> : <span>At rest</span>}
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
