import { lazy, Suspense, type ReactElement } from "react";
import { Notice } from "../controls/notice.tsx";
import { Panel } from "../controls/panel.tsx";
import { OpenCaseBanner } from "../parameter-study/lazy-parts.tsx";
import "./response.css";
import { RunNotices } from "./run-notices.tsx";
import { RunStatus } from "./run-status.tsx";

function Unloaded(): ReactElement {
  return <Notice tone="error" title="The plot could not be loaded. Reload the page." />;
}

const ResponseBody = lazy(() =>
  import("./response-body.tsx").then(
    (module) => ({ default: module.ResponseBody }),
    () => ({ default: Unloaded }),
  ),
);

export function ResponsePanel(): ReactElement {
  return (
    <Panel title="Response" tools={<RunStatus />}>
      <OpenCaseBanner />
      <div className="response">
        <RunNotices />
        <Suspense>
          <ResponseBody />
        </Suspense>
      </div>
    </Panel>
  );
}
