import { createStore, type StoreApi } from "zustand/vanilla";
import type { StudyInput } from "../../study/schema.ts";

export interface StudyState {
  /** Never changed in place. The worker checks it, so it may be invalid here. */
  study: StudyInput;
  edit: (change: (study: StudyInput) => StudyInput) => void;
}

export function createStudyStore(opening: StudyInput): StoreApi<StudyState> {
  return createStore<StudyState>((set) => ({
    study: opening,
    edit: (change) => set(({ study }) => ({ study: change(study) })),
  }));
}
