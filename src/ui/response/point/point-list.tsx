import { useId, type ReactElement } from "react";
import { useSelectedPoint } from "../../state/workbench.ts";
import type { Scene } from "../chart/layers.ts";
import { formatReading } from "../chart/readings.ts";
import { selectPlace } from "./select-place.ts";
import { useCheckedInView } from "./use-checked-in-view.ts";

/** The points of a discrete curve, such as modes, to step through. */
export function PointList({ scene }: { scene: Scene }): ReactElement {
  const { plan, solution } = scene;
  const group = useId();
  const chosen = useSelectedPoint()?.index;
  const list = useCheckedInView("label", chosen);

  const [subplot] = plan.subplots;
  const [values] = subplot.seriesOf(solution)[0].values;
  return (
    <div ref={list} className="point-list" role="radiogroup" aria-label={solution.curves[0].name}>
      {Array.from(plan.positionsOf(solution)[0], (position, index) => (
        <label key={index}>
          <input
            type="radio"
            name={group}
            checked={index === chosen}
            onChange={() => selectPlace(scene, { curve: 0, index })}
          />
          <b>{position}</b> {formatReading(values[index], subplot)}
        </label>
      ))}
    </div>
  );
}
