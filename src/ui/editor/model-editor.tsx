import type { ReactElement } from "react";
import { Panel } from "../controls/panel.tsx";

export function ModelEditor(): ReactElement {
  return <Panel title="Model">{null}</Panel>;
}
