/** The first screen can do without the code that changes a study, so it follows the first run. */
import { notify } from "../../state/messages.ts";
import { runner } from "../../state/workbench.ts";
import type * as Edits from "./edits.ts";

let loaded: typeof Edits | undefined;
let loading: Promise<typeof Edits> | undefined;

function load(): Promise<typeof Edits> {
  loading ??= import("./edits.ts").then((edits) => (loaded = edits));
  return loading;
}

/** Acts at once if the edits have been loaded, and otherwise, in order, as soon as they are. */
export function withEdits(act: (edits: typeof Edits) => void): void {
  if (loaded) {
    act(loaded);
    return;
  }
  load().then(act, () =>
    notify({ tone: "error", title: "The editor could not be loaded", text: "Reload the page." }),
  );
}

const stopWaiting = runner.store.subscribe(({ solution, outcome }) => {
  if (!solution && !outcome) return;
  stopWaiting();
  // A failure is reported when an edit is tried.
  load().catch(() => undefined);
});
