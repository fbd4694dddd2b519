import { Crosshair } from "lucide-react";
import { useEffect, type ReactElement } from "react";
import { Button } from "../controls/button.tsx";
import { highlight, pick, usePicking } from "../state/picking.ts";
import { PICKED_GROUND, SECOND_SIDE_PROMPT, stopPointing } from "./form/pick-sides.ts";

function cancelOnEscape({ key }: KeyboardEvent): void {
  if (key === "Escape") stopPointing();
}

/** Shown while a form waits for a click on the model. */
export function PickPrompt(): ReactElement | null {
  const prompt = usePicking(({ request }) => request?.prompt);
  useEffect(() => {
    if (prompt === undefined) {
      // The pick may have been cancelled from the model, with its first side marked.
      highlight([]);
      return undefined;
    }
    addEventListener("keydown", cancelOnEscape);
    return () => removeEventListener("keydown", cancelOnEscape);
  }, [prompt]);
  if (prompt === undefined) return null;
  return (
    <div className="editor-banner">
      <Crosshair aria-hidden size={15} />
      <p role="alert">{prompt}</p>
      {prompt === SECOND_SIDE_PROMPT && <Button onClick={() => pick(PICKED_GROUND)}>Ground</Button>}
      <Button onClick={stopPointing}>Cancel</Button>
    </div>
  );
}
