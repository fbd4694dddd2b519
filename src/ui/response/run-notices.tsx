import type { ReactElement } from "react";
import { StudyError } from "../../parameters/study-error.ts";
import { Notice } from "../controls/notice.tsx";
import { runner, useRun, useWorkspace } from "../state/workbench.ts";

/** Whatever keeps the curve from being taken at face value. */
export function RunNotices(): ReactElement | null {
  const study = useWorkspace(({ study }) => study);
  const outcome = useRun((run) => run.outcome);
  const retry = <button onClick={() => runner.solve(study)}>Solve again</button>;

  switch (outcome?.status) {
    case undefined:
      return null;
    case "cancelled":
      return (
        <Notice tone="warning" title="The curve is incomplete" action={retry}>
          You stopped the run before its end.
        </Notice>
      );
    case "crashed":
      return (
        <Notice tone="error" title="The run failed" action={retry}>
          {`${outcome.message}\nYour study is unchanged, and the next run uses a new solver.`}
        </Notice>
      );
    case "invalid":
      return (
        <Notice tone="error" title="The study cannot be solved">
          {new StudyError(outcome.issues).message}
        </Notice>
      );
    case "done":
      return (
        <>
          {outcome.value.status === "partial" && (
            <Notice tone="error" title="The curve is incomplete">
              {outcome.value.reason}
            </Notice>
          )}
          {outcome.value.warnings.map((warning) => (
            <Notice key={warning} tone="warning" title="Warning">
              {warning}
            </Notice>
          ))}
        </>
      );
  }
}
