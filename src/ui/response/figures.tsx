import type { ReactElement } from "react";
import type { Scene } from "./chart/layers.ts";
import { furtherFigures } from "./chart/further-figures.ts";

/** During a run the figures of the one before stay, faded, so that the plot does not jump. */
export function Figures({ scene }: { scene: Scene }): ReactElement | null {
  const { solution, ghost, standing, plan } = scene;
  const figures = furtherFigures(standing === "growing" && ghost ? ghost : solution, plan);
  if (figures.length === 0) return null;
  const isCurrent = standing === "complete";
  return (
    <div
      className={isCurrent ? "response-figures" : "response-figures response-figures-old"}
      role="group"
      aria-label={isCurrent ? "Figures" : "Figures, out of date"}
      tabIndex={0}
    >
      <dl>
        {figures.map(({ label, text }) => (
          <div key={label}>
            <dt>{label}</dt> <dd>{text}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
