import { LocateFixed } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../controls/button.tsx";
import { selectionOn } from "../../state/selection.ts";
import { useSelectedPoint, useWorkspace } from "../../state/workbench.ts";
import type { Scene } from "../chart/layers.ts";
import { pointValues } from "./point-values.ts";
import { selectPlace } from "./select-place.ts";

export function Readout({ scene }: { scene: Scene }): ReactElement {
  const { diagram, discrete } = scene.plan;
  const selected = useSelectedPoint();
  const isFollowing = useWorkspace(
    ({ view }) => selectionOn(scene.solution, view.selection) === null,
  );
  return (
    <div className="readout">
      <div role="group" aria-label="Values at the point" tabIndex={0}>
        <dl>
          {selected &&
            pointValues(scene, selected).map(({ label, text }, index) => (
              <div key={index}>
                <dt>{label}</dt>
                <dd>{text}</dd>
              </div>
            ))}
        </dl>
      </div>
      {!diagram && !discrete && (
        <Button
          icon={LocateFixed}
          aria-pressed={isFollowing}
          title="Click the plot or use its arrow keys to choose another point"
          onClick={() => selectPlace(scene, isFollowing ? selected : undefined)}
        >
          Follow peak
        </Button>
      )}
    </div>
  );
}
