import { quietly, type Work } from "../numerics/work.ts";
import type { Analysis, FoundPoint } from "./analysis.ts";
import type { Outcome } from "./result.ts";

function* compare(mistuned: Analysis, tuned: Analysis): Work<FoundPoint, Outcome> {
  const outcome = yield* mistuned.run();
  if (outcome.reason !== undefined) return outcome;
  const { reason, summary } = yield* quietly(tuned.run());
  if (reason !== undefined) {
    const warning = `There is no amplification, as the tuned wheel was not solved. ${reason}`;
    return { ...outcome, warnings: [...outcome.warnings, warning] };
  }
  const tunedPeakAmplitude = summary.peakAmplitude;
  if (!(tunedPeakAmplitude > 0)) return outcome;
  const amplification = outcome.summary.peakAmplitude / tunedPeakAmplitude;
  return { ...outcome, summary: { ...outcome.summary, tunedPeakAmplitude, amplification } };
}

/** Adds the highest peak of any blade over that of the tuned wheel, in the same range. */
export function withAmplification(mistuned: Analysis, tuned: Analysis): Analysis {
  return { ...mistuned, run: () => compare(mistuned, tuned) };
}
