import type { Model } from "../model/model.ts";
import type { Analysis } from "./analysis.ts";
import { frequencyResponse } from "./frequency-response/frequency-response.ts";
import { linearModes } from "./linear-modes/linear-modes.ts";
import { linearResponse } from "./linear-response/linear-response.ts";
import { nonlinearMode } from "./nonlinear-mode/nonlinear-mode.ts";
import { prescribedMotion } from "./prescribed-motion/prescribed-motion.ts";
import type { AnalysisSpec } from "./schema.ts";

export function prepareAnalysis(spec: AnalysisSpec, model: Model): Analysis {
  switch (spec.kind) {
    case "frequency-response":
      return frequencyResponse(spec, model);
    case "linear-response":
      return linearResponse(spec, model);
    case "linear-modes":
      return linearModes(spec, model);
    case "nonlinear-mode":
      return nonlinearMode(spec, model);
    case "prescribed-motion":
      return prescribedMotion(spec, model);
  }
}
