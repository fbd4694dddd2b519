/** The page's one parameter study, and how it follows the workspace. It loads on first use. */
import { useStore } from "zustand";
import { describeError } from "../../formats/describe-error.ts";
import { caseKey, studyOfCase, type CaseResult } from "../../study/parameter-study/case.ts";
import { casesKey } from "../../study/parameter-study/cases-key.ts";
import { parseStudy } from "../../study/parse-study.ts";
import type { Study } from "../../study/schema.ts";
import type { ParameterStudyView } from "../../study/view/parameter-study-view.ts";
import { workspaceOf } from "../../study/workspace.ts";
import { createCaseRunner, type CaseRunState, type Findings } from "../state/case-runner.ts";
import { notify } from "../state/messages.ts";
import { pool, useWorkspace, workspace } from "../state/workbench.ts";
import type { WorkspaceState } from "../state/workspace-store.ts";
import { caseName } from "./measures.ts";

export const caseRunner = createCaseRunner(pool);

export function useCases<Slice>(select: (state: CaseRunState) => Slice): Slice {
  return useStore(caseRunner.store, select);
}

export function setView(changes: Partial<ParameterStudyView>): void {
  workspace.setView("parameterStudy", changes);
}

export function isStale({ study, issues }: WorkspaceState, findings: Findings): boolean {
  return issues.length > 0 || casesKey(study) !== casesKey(findings.study);
}

export function useStale(): boolean {
  const findings = useCases((state) => state.findings);
  return useWorkspace((state) => findings !== undefined && isStale(state, findings));
}

export function runAfresh(): void {
  const { study, issues } = workspace.store.getState();
  if (issues.length > 0 || !study.parameterStudy) return;
  workspace.visit(undefined);
  void caseRunner.run(study);
}

/** Shows a case in the other panels. The study that is being edited stays as it is. */
export function openCase(findings: Findings, result: CaseResult): void {
  const name = caseName(findings.study, result);
  try {
    const own = parseStudy(studyOfCase(findings.study, result.settings));
    // Images and files of the case are named after it.
    const study = { ...own, title: `${own.title}: ${name}` };
    const key = caseKey(result);
    const stale = isStale(workspace.store.getState(), findings);
    workspace.visit({ key, name, study, settings: result.settings, stale });
    // A link solves the present study, in which an older one's case would be another.
    setView({ opened: stale ? null : key, enlarged: false });
  } catch (error) {
    notify({ tone: "error", title: `${name} cannot be opened`, text: describeError(error) });
  }
}

let filed: readonly CaseResult[] | undefined;

/** Opens a study together with its cases, which are not solved again. */
export function openWithCases(study: Study, cases: readonly CaseResult[]): void {
  filed = cases;
  workspace.open(workspaceOf(study));
  filed = undefined;
}

function startOpened({ study }: WorkspaceState): void {
  caseRunner.clear();
  if (study.parameterStudy) void (filed ? caseRunner.adopt(study, filed) : caseRunner.run(study));
}

workspace.store.subscribe((state, before) => {
  if (state.opened !== before.opened) startOpened(state);
  else if (before.draft.parameterStudy && !state.draft.parameterStudy) caseRunner.stop();
});

// The case that a link names opens as soon as it is solved.
caseRunner.store.subscribe(({ findings }, before) => {
  const { view, visited } = workspace.store.getState();
  const { opened } = view.parameterStudy;
  if (!findings || findings === before.findings || opened === null || visited) return;
  const named = findings.cases.find((result) => caseKey(result) === opened);
  if (named) openCase(findings, named);
});

// This module is loaded by whatever first holds a parameter study: something opened, or an edit.
if (workspace.store.getState().past.length === 0) startOpened(workspace.store.getState());
