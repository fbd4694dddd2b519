import type { CSSProperties, ReactElement } from "react";
import type { Cycle } from "../../analysis/point-details.ts";
import type { LocalUnits } from "../../study/units.ts";
import { LoopChart } from "./loop-chart.tsx";
import { statePairs, type FaceState } from "./wedge-states.ts";
import "./wedge.css";

const FACES = ["Left face", "Right face"];

const STATE_NAMES: Record<FaceState, string> = {
  inward: "slips in",
  stick: "sticks",
  outward: "slips out",
  open: "unloaded",
};

export function WedgeLoops({ wedge, units }: { wedge: Cycle; units: LocalUnits }): ReactElement {
  return (
    <div className="wedge-loops">
      {wedge.coordinates.map((cycle, face) => (
        <figure key={face}>
          <figcaption>{FACES[face]}</figcaption>
          <LoopChart cycle={cycle} units={units} />
        </figure>
      ))}
    </div>
  );
}

function Share({ share, sticks }: { share: number; sticks: number }): ReactElement {
  const percent = Math.round(100 * share);
  const text = percent === 0 ? "<1%" : `${percent}%`;
  return (
    <td
      className={["state-slip", "state-microslip", "state-stick"][sticks]}
      style={{ "--share": share } as CSSProperties}
    >
      {share === 0 ? "–" : text}
    </td>
  );
}

export function WedgeStates({ wedge }: { wedge: Cycle }): ReactElement {
  const { states, shares } = statePairs(wedge);
  return (
    <table className="wedge-states">
      <caption className="hint">
        Shares of the cycle. A platform slips out when it moves towards the wedge's apex.
      </caption>
      <thead>
        <tr>
          <td />
          {states.map((state) => (
            <th key={state} scope="col">{`Right ${STATE_NAMES[state]}`}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {states.map((left, row) => (
          <tr key={left}>
            <th scope="row">{`Left ${STATE_NAMES[left]}`}</th>
            {states.map((right, column) => (
              <Share
                key={right}
                share={shares[row][column]}
                sticks={[left, right].filter((state) => state === "stick").length}
              />
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
