import type { Model } from "../../model/model.ts";
import type { Analysis } from "../analysis.ts";
import { frequencyResponse } from "../frequency-response/frequency-response.ts";
import { lineariseAtRest } from "../linearise-at-rest.ts";
import type { LinearResponseSpec } from "./schema.ts";

const CURVE_NAMES = { stuck: "Stuck", free: "Free" };

/** A frequency response without contacts, so its steps adapt and its peaks are exact as well. */
export function linearResponse(spec: LinearResponseSpec, model: Model): Analysis {
  const harmonics = model.loads.reduce((highest, load) => Math.max(highest, load.harmonic), 1);
  return frequencyResponse(
    { ...spec, harmonics, samples: 2 * harmonics + 1 },
    lineariseAtRest(model, spec.contacts),
    CURVE_NAMES[spec.contacts],
  );
}
