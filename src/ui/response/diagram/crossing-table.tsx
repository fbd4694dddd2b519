import { useId, type ReactElement } from "react";
import { useSelectedPoint } from "../../state/workbench.ts";
import type { Scene } from "../chart/layers.ts";
import { formatReading } from "../chart/readings.ts";
import { selectPlace } from "../point/select-place.ts";
import { useCheckedInView } from "../point/use-checked-in-view.ts";
import "./crossing-table.css";
import { isCrossings } from "./crossings.ts";
import { shortWave, waveAt } from "./wave-words.ts";

export function CrossingTable({ scene }: { scene: Scene }): ReactElement {
  const { plan, solution } = scene;
  const group = useId();
  const selected = useSelectedPoint();
  const box = useCheckedInView("tr", selected?.point);
  const curve = solution.curves.findIndex(isCrossings);
  const points = curve < 0 ? [] : solution.curves[curve].points;
  const [subplot] = plan.subplots;
  const frequencies = subplot.seriesOf(solution)[0].values[curve];
  return (
    <div ref={box} className="crossings">
      <table aria-label="Crossings">
        <thead>
          <tr>
            <th scope="col">Order</th>
            <th scope="col">Speed</th>
            <th scope="col">Frequency</th>
            <th scope="col">Family</th>
            <th scope="col">Wave</th>
          </tr>
        </thead>
        <tbody>
          {points.map((point, index) => {
            const speed = formatReading(point.speedRpm ?? NaN, plan.x);
            const choose = (): void => selectPlace(scene, { curve, index });
            return (
              <tr key={index} onClick={choose}>
                <td>
                  <input
                    type="radio"
                    name={group}
                    aria-label={`Order ${point.engineOrder ?? ""} at ${speed}`}
                    checked={point === selected?.point}
                    onChange={choose}
                  />
                  {point.engineOrder}
                </td>
                <td>{speed}</td>
                <td>{formatReading(frequencies[index], subplot)}</td>
                <td>{point.family}</td>
                <td>{shortWave(waveAt(point))}</td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
