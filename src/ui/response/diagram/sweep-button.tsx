import { Activity } from "lucide-react";
import type { ReactElement } from "react";
import { Button } from "../../controls/button.tsx";
import { editModel } from "../../editor/form/commit.ts";
import { useSelectedPoint, workspace } from "../../state/workbench.ts";
import { resetZoom } from "../point/zoom.ts";
import { sweepAround } from "../../../study/edits/sweep-around.ts";

export function SweepButton(): ReactElement {
  const crossing = useSelectedPoint()?.point;
  function sweep(): void {
    if (!crossing) return;
    editModel((_, draft) => ({ study: sweepAround(draft, crossing) }));
    workspace.select(null);
    resetZoom();
  }
  return (
    <Button
      icon={Activity}
      disabled={crossing?.engineOrder === undefined}
      title="Find the response around the chosen crossing. Undo returns to the diagram."
      onClick={sweep}
    >
      Sweep crossing
    </Button>
  );
}
