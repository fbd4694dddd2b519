/** The wheel that every amplification refers to. */
import { isResponse } from "../../../analysis/schema.ts";
import { isWheel, type WheelSpec } from "../../../model/structures.ts";
import { PATTERNS } from "../../../model/wheel/fields.ts";
import type { StudyIssue } from "../../../parameters/study-error.ts";
import type { Study } from "../../schema.ts";
import type { CaseRequest, CaseResult } from "../case.ts";
import type { Conclusion } from "../plan.ts";

export const TUNED_ROLE = "tuned";

export const TUNED_CASE: CaseRequest = {
  values: {},
  settings: Object.fromEntries(PATTERNS.map((key) => [`structure.${key}`, { pattern: "none" }])),
  task: { kind: "peak" },
  role: TUNED_ROLE,
};

export function checkWheelResponse({ structure, analysis }: Study): StudyIssue[] {
  const path = ["parameterStudy", "kind"];
  if (!isWheel(structure)) {
    return [{ path, message: "needs a wheel. Choose one as the structure, or another kind." }];
  }
  if (isResponse(analysis)) return [];
  const message = "compares the peaks of a response. Choose a linear or a frequency response.";
  return [{ path, message }];
}

export function wheelOf({ structure }: Study): WheelSpec {
  if (isWheel(structure)) return structure;
  throw new TypeError("Only a wheel can be mistuned.");
}

/** The most that mistuning can amplify one family of modes (Whitehead, 1966). */
export function whiteheadBound(blades: number): number {
  return (1 + Math.sqrt(blades)) / 2;
}

/** The tuned peak, or the conclusion for as long as there is none. */
export function tunedPeakOf(cases: readonly CaseResult[]): number | Conclusion {
  const tuned = cases.find(({ role }) => role === TUNED_ROLE);
  if (tuned && tuned.summary.peakAmplitude > 0) return tuned.summary.peakAmplitude;
  const reason =
    "The tuned wheel has no peak to compare with. Check the analysis's range, the loads and the outputs.";
  return { summary: {}, tables: [], warnings: [], ...(tuned && { reason }) };
}
