import { Redo2, Undo2 } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { IconButton } from "../controls/button.tsx";
import { useWorkspace, workspace } from "../state/workbench.ts";

/** Text that has not reached the study yet keeps the browser's own undo. */
const OWN_UNDO = "textarea, dialog, [data-typing]";

function handleShortcut(event: KeyboardEvent): void {
  const key = event.key.toLowerCase();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || (key !== "z" && key !== "y")) return;
  if (event.target instanceof Element && event.target.closest(OWN_UNDO)) return;
  event.preventDefault();
  if (key === "y" || event.shiftKey) workspace.redo();
  else workspace.undo();
}

export function HistoryButtons(): ReactElement {
  const canUndo = useWorkspace(({ past }) => past.length > 0);
  const canRedo = useWorkspace(({ future }) => future.length > 0);
  useEffect(() => {
    addEventListener("keydown", handleShortcut);
    return () => removeEventListener("keydown", handleShortcut);
  }, []);
  return (
    <div className="app-history">
      <IconButton icon={Undo2} label="Undo" disabled={!canUndo} onClick={workspace.undo} />
      <IconButton icon={Redo2} label="Redo" disabled={!canRedo} onClick={workspace.redo} />
    </div>
  );
}
