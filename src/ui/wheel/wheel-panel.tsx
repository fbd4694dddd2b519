import { lazy, Suspense, type ReactElement } from "react";
import { Notice } from "../controls/notice.tsx";
import { Panel } from "../controls/panel.tsx";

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
  return (
    <Suspense fallback={<Panel title="Wheel">{null}</Panel>}>
      <WheelBody folds={folds} />
    </Suspense>
  );
}
