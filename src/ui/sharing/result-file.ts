import { resultToCsv } from "../../formats/result-csv.ts";
import { resultToJson } from "../../formats/result-json.ts";
import { unitsOf } from "../../study/units.ts";
import { notify } from "../state/messages.ts";
import { runner, workspace } from "../state/workbench.ts";
import { shownStudy } from "../state/workspace-store.ts";
import { currentResult } from "./current-result.ts";
import { download, fileNameFor } from "./download.ts";

export function saveResult(format: "csv" | "json"): void {
  const { issues } = workspace.store.getState();
  const study = shownStudy(workspace.store.getState());
  const result = currentResult(runner.store.getState(), issues.length > 0);
  if (typeof result === "string") {
    notify({ tone: "warning", title: "There is no result to export", text: result });
    return;
  }
  const blob =
    format === "csv"
      ? new Blob([resultToCsv(result, unitsOf(study))], { type: "text/csv" })
      : new Blob([resultToJson(result)], { type: "application/json" });
  const partial = result.status === "partial";
  download(blob, fileNameFor(study.title, `${partial ? "partial-result" : "result"}.${format}`));
  if (partial) {
    notify({ tone: "warning", title: "The exported result is partial", text: result.reason });
  }
}
