import { lazy, Suspense, useState, type ReactElement } from "react";
import { Notice } from "../controls/notice.tsx";
import { Panel } from "../controls/panel.tsx";
import { useSelectedPoint } from "../state/workbench.ts";

function Unloaded(): ReactElement {
  return (
    <Panel title="Wheel">
      <Notice tone="error" title="This panel could not be loaded. Reload the page." />
    </Panel>
  );
}

const WheelBody = lazy(() =>
  import("./wheel-body.tsx").then(
    (module) => ({ default: module.WheelBody }),
    () => ({ default: Unloaded }),
  ),
);

/** `folds` lets it give its room to the response. */
export function WheelPanel({ folds }: { folds: boolean }): ReactElement {
  // Its charts are not part of the first screen: they load with the first point, and then stay.
  const hasPoint = useSelectedPoint() !== undefined;
  const [isDue, setDue] = useState(hasPoint);
  if (hasPoint && !isDue) setDue(true);
  const blank = <Panel title="Wheel">{null}</Panel>;
  return <Suspense fallback={blank}>{isDue ? <WheelBody folds={folds} /> : blank}</Suspense>;
}
