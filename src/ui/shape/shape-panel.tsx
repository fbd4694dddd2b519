import type { ReactElement } from "react";
import { Panel } from "../controls/panel.tsx";

export function ShapePanel(): ReactElement {
  return <Panel title="Shape">{null}</Panel>;
}
