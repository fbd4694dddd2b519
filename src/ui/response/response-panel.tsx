import { lazy, Suspense, type ReactElement } from "react";
import { Panel } from "../controls/panel.tsx";
import "./response.css";
import { RunNotices } from "./run-notices.tsx";
import { RunStatus } from "./run-status.tsx";

const ResponseBody = lazy(async () => ({
  default: (await import("./response-body.tsx")).ResponseBody,
}));

export function ResponsePanel(): ReactElement {
  return (
    <Panel title="Response" tools={<RunStatus />}>
      <div className="response">
        <RunNotices />
        <Suspense>
          <ResponseBody />
        </Suspense>
      </div>
    </Panel>
  );
}
