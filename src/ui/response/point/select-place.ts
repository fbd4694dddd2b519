import { selectionAt } from "../../state/selection.ts";
import { workspace } from "../../state/workbench.ts";
import type { Scene } from "../chart/layers.ts";
import type { Place } from "./navigation.ts";

/** Without a place, the selection follows the peak. */
export function selectPlace({ solution }: Scene, place: Place | undefined): void {
  const selection = place ? selectionAt(solution, place.curve, place.index) : null;
  const before = workspace.store.getState().view.selection;
  if (JSON.stringify(selection) !== JSON.stringify(before)) workspace.select(selection);
}
