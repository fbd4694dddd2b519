import type { Study } from "../../../study/schema.ts";
import { parameterStudyViewSchema } from "../../../study/view/parameter-study-view.ts";
import { workspace } from "../../state/workbench.ts";
import { caseRunner, runAfresh, setView } from "../cases.ts";
import { useSummons } from "../lazy-parts.tsx";

/** Makes the change, and brings the study's form into view. */
export function changeStudy(change: (draft: Study) => Study): void {
  workspace.edit(change);
  useSummons.setState((count) => count + 1, true);
}

/** A new study takes the place of any other, with the view that suits it. */
export function startStudy(start: (draft: Study) => Study, runs = false): void {
  caseRunner.stop();
  changeStudy(start);
  setView(parameterStudyViewSchema.parse({}));
  workspace.visit(undefined);
  if (runs) runAfresh();
}
