/** The page's one study, pool and run. The modules beside this one hold no state of their own. */

import { useStore } from "zustand";
import { createBrowserPool } from "../../../workers/browser-pool.ts";
import { findExample } from "../../examples/examples.ts";
import type { StudyInput } from "../../study/schema.ts";
import { createRunner, type RunState } from "./runner.ts";
import { createStudyStore } from "./study-store.ts";

const opening = findExample("mistuned-wheel");
if (!opening) throw new Error("The opening example is missing.");

export const studyStore = createStudyStore(opening.study);
export const runner = createRunner(createBrowserPool());

export function useStudy(): StudyInput {
  return useStore(studyStore, ({ study }) => study);
}

export function useRun<Slice>(select: (run: RunState) => Slice): Slice {
  return useStore(runner.store, select);
}
