import { ArrowLeft } from "lucide-react";
import type { ReactElement } from "react";
import { studyOfCase } from "../../study/parameter-study/case.ts";
import type { Study } from "../../study/schema.ts";
import { Button } from "../controls/button.tsx";
import { workspace } from "../state/workbench.ts";
import type { Visit } from "../state/workspace-store.ts";
import "./study.css";

/** The banner goes, so the focus returns to where the case was chosen. */
function leave(): void {
  const origin = document.querySelector<HTMLElement>(
    ".case-chart, .case-table [aria-current] button",
  );
  workspace.visit(undefined);
  origin?.focus();
}

function takeValues({ settings }: Visit): void {
  workspace.edit((draft) => ({ ...draft, ...(studyOfCase(draft, settings) as Study) }));
  leave();
}

/** Says that the panels show a case, while the forms keep the user's own values. */
export function VisitBanner({ visit }: { visit: Visit }): ReactElement {
  return (
    <div className="study-visit" role="group" aria-label="Open case">
      <Button icon={ArrowLeft} look="primary" onClick={leave}>
        Back to your values
      </Button>
      <p aria-live="polite">
        {visit.stale ? "Case from before your edits: " : "Case: "}
        <strong>{visit.name}</strong>
      </p>
      {!visit.stale && <Button onClick={() => takeValues(visit)}>Use these values</Button>}
    </div>
  );
}
