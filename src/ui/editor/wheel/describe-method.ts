import { analysisSchema, isResponse } from "../../../analysis/schema.ts";
import { buildMistuning } from "../../../model/mistuning.ts";
import { isCyclic, isMistuned, respondsOnOneSector } from "../../../model/model-spec.ts";
import { isWheel, type WheelSpec } from "../../../model/structures.ts";
import { waveOf } from "../../../model/wheel/aliasing.ts";
import { optionOf } from "../../../study/edits/blank.ts";
import type { Study } from "../../../study/schema.ts";

const REDUCTIONS = {
  "nominal-modes": "nominal modes",
  "craig-bampton": "Craig–Bampton",
  none: "unreduced",
};

function whyWhole(study: Study, wheel: WheelSpec): string {
  if (!isResponse(study.analysis)) return "a mode may have any nodal diameter";
  if (buildMistuning(wheel.mistuning)(wheel.blades).some(Boolean)) return "the blades differ";
  if (isMistuned(wheel)) return "the contacts have scatter";
  if (study.damping.modalRatios.length > 0) return "damping is given mode by mode";
  if (study.loads.some(({ kind }) => kind === "base")) return "the base moves";
  if (!isCyclic({ ...study, contacts: [] })) return "a load is on a numbered blade";
  return isCyclic(study) ? "cyclic symmetry is off" : "a contact is on a numbered blade";
}

/** How a valid study of a wheel will be solved, and why, in a line. */
export function describeMethod(study: Study): string {
  const { structure: wheel, analysis } = study;
  if (!isWheel(wheel)) return "";
  if (analysis.kind === "prescribed-motion") return "One contact is driven, without the wheel.";
  if (!isResponse(analysis) && optionOf(analysisSchema, analysis.kind).wheelOnly) {
    return "One tuned sector, for each nodal diameter in turn.";
  }
  if (!isResponse(analysis) || !respondsOnOneSector(study)) {
    return `Whole wheel, ${REDUCTIONS[wheel.reduction.method]}: ${whyWhole(study, wheel)}.`;
  }
  const { nodalDiameter, travel } = waveOf(wheel.engineOrder, wheel.blades);
  const diameters = `${nodalDiameter} nodal diameter${nodalDiameter === 1 ? "" : "s"}`;
  return `One sector, ${diameters}, ${travel} wave: all blades are alike.`;
}
