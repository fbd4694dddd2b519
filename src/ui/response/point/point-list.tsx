import { useEffect, useId, useRef, type ReactElement } from "react";
import { useSelectedPoint } from "../../state/workbench.ts";
import type { Scene } from "../chart/layers.ts";
import { formatReading } from "../chart/readings.ts";
import { selectPlace } from "./select-place.ts";

/** The points of a discrete curve, such as modes, to step through. */
export function PointList({ scene }: { scene: Scene }): ReactElement {
  const { plan, solution } = scene;
  const group = useId();
  const list = useRef<HTMLDivElement>(null);
  const chosen = useSelectedPoint()?.index;
  useEffect(() => {
    const row = list.current?.querySelector<HTMLElement>("label:has(:checked)");
    if (!row || !list.current) return;
    // Not scrollIntoView, which would scroll the page as well.
    const lowest = row.offsetTop + row.offsetHeight - list.current.clientHeight;
    list.current.scrollTop = Math.min(Math.max(list.current.scrollTop, lowest), row.offsetTop);
  }, [chosen]);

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
