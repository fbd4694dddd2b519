import type { ReactElement } from "react";
import { Peak } from "./peak.tsx";
import { ResponsePlot } from "./response-plot.tsx";
import "./response.css";
import { RunNotices } from "./run-notices.tsx";
import { RunStatus } from "./run-status.tsx";

export function ResponsePanel(): ReactElement {
  return (
    <section className="panel" aria-label="Response">
      <div className="response-header">
        <h2>Frequency response</h2>
        <Peak />
        <RunStatus />
      </div>
      <RunNotices />
      <ResponsePlot />
    </section>
  );
}
