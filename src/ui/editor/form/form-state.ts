/** The draft as the forms read it. Checking a study copies it; here unchanged parts stay identical. */
import { create } from "zustand";
import type { Ring } from "../../../model/structure.ts";
import { buildStructure } from "../../../model/structures.ts";
import type { FieldPath, StudyIssue } from "../../../parameters/study-error.ts";
import type { Study } from "../../../study/schema.ts";
import { runner, workspace } from "../../state/workbench.ts";
import { shareUnchanged } from "./share-unchanged.ts";

export interface FormState {
  draft: Study;
  /** What is wrong with the draft, or else what the solver found wrong with it. */
  issues: readonly StudyIssue[];
  dofs: readonly string[];
  ring: Ring | undefined;
}

function currentIssues(): readonly StudyIssue[] {
  const { issues, visited } = workspace.store.getState();
  const { outcome } = runner.store.getState();
  return issues.length === 0 && !visited && outcome?.status === "invalid" ? outcome.issues : issues;
}

function currentForm(before?: FormState): FormState {
  const draft = shareUnchanged(before?.draft, workspace.store.getState().draft);
  const { dofs, ring } =
    before?.draft.structure === draft.structure ? before : buildStructure(draft.structure);
  return { draft, issues: currentIssues(), dofs, ring };
}

export const useForm = create<FormState>(() => currentForm());

workspace.store.subscribe((state, before) => {
  if (state.draft === before.draft) return;
  useForm.setState((form) => shareUnchanged(form, currentForm(form)), true);
});
runner.store.subscribe((run, before) => {
  if (run.outcome === before.outcome) return;
  useForm.setState((form) => shareUnchanged(form, { ...form, issues: currentIssues() }), true);
});

export function valueAt(draft: Study, path: FieldPath): unknown {
  return path.reduce<unknown>(
    (parent, key) => (parent as Record<string, unknown> | undefined)?.[key],
    draft,
  );
}

export function useValue(path: FieldPath): unknown {
  return useForm(({ draft }) => valueAt(draft, path));
}
