/** The page's one library and autosave. */
import { useStore } from "zustand";
import { notify } from "../state/messages.ts";
import { workspace } from "../state/workbench.ts";
import { createAutosave, type AutosaveState } from "./autosave.ts";
import { createLibrary } from "./library.ts";

export const library = createLibrary();
export const autosave = createAutosave(workspace, library, notify);

export function useAutosave<Slice>(select: (state: AutosaveState) => Slice): Slice {
  return useStore(autosave.store, select);
}
