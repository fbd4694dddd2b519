import { asWhole, type WholeModel } from "../../model/model.ts";
import { naturalModes } from "../../model/natural-modes.ts";
import { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import { dot } from "../../numerics/vector.ts";
import type { Analysis, FoundPoint } from "../analysis.ts";
import { radiansPer } from "../fields.ts";
import { FourierBasis } from "../harmonic-balance/fourier-basis.ts";
import { PointMaker } from "../harmonic-balance/point-maker.ts";
import { lineariseAtRest } from "../linearise-at-rest.ts";
import type { CurveHeader, Outcome, Summary } from "../result.ts";
import type { LinearModesSpec } from "./schema.ts";

function quadraticForm(matrix: Matrix, shape: Float64Array): number {
  return dot(shape, multiply(new Matrix(1, shape.length, shape), matrix).data);
}

/**
 * The undamped modes, each as a point whose first harmonic is the mass-normalised shape. Their
 * damping ratios are by modal strain energy, which is exact where the modes decouple the damping.
 */
function* listModes(
  { count, unit }: LinearModesSpec,
  model: WholeModel,
): Generator<FoundPoint, Outcome> {
  const modes = naturalModes(model.stiffness, model.mass);
  const elastic = modes.filter(({ frequency }) => frequency > 0);
  const listed = elastic.slice(0, count);
  const maker = new PointMaker(model, new FourierBasis([1]), 1);
  const curve: CurveHeader = {
    name: "Modes",
    parameter: "mode",
    quantities: ["frequency", "dampingRatio"],
    discrete: true,
  };

  for (const [index, { frequency, shape }] of listed.entries()) {
    const harmonics = Matrix.build(shape.length, 2, (dof, part) => (part === 0 ? shape[dof] : 0));
    const dampingRatio =
      quadraticForm(model.damping, shape) / (2 * frequency) +
      quadraticForm(model.lossStiffness, shape) / (2 * frequency ** 2);
    const point = maker.make(harmonics, frequency, frequency / radiansPer(unit));
    const progress = (index + 1) / listed.length;
    yield { curve, point: { ...point, mode: index + 1, dampingRatio }, progress };
  }

  const summary: Summary = { rigidModes: modes.length - elastic.length };
  if (listed.length === 0) return { warnings: ["The model has no elastic modes."], summary };
  summary.lowestFrequencyHz = listed[0].frequency / radiansPer("Hz");
  return { warnings: [], summary };
}

export function linearModes(spec: LinearModesSpec, model: WholeModel): Analysis {
  const linear = { ...asWhole(lineariseAtRest(model, spec.contacts)), loads: [] };
  return { model: linear, samples: 0, run: () => listModes(spec, linear) };
}
