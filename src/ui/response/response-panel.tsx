import type { ReactElement } from "react";
import { Panel } from "../controls/panel.tsx";
import { Peak } from "./peak.tsx";
import { ResponsePlot } from "./response-plot.tsx";
import "./response.css";
import { RunNotices } from "./run-notices.tsx";
import { RunStatus } from "./run-status.tsx";

export function ResponsePanel(): ReactElement {
  return (
    <Panel title="Response" tools={<RunStatus />}>
      <Peak />
      <RunNotices />
      <ResponsePlot />
    </Panel>
  );
}
