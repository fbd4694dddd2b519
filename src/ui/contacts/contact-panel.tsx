import type { ReactElement } from "react";
import { Panel } from "../controls/panel.tsx";

export function ContactPanel(): ReactElement {
  return <Panel title="Contact">{null}</Panel>;
}
