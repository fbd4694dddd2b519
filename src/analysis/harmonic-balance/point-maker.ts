import type { Model } from "../../model/model.ts";
import { toDegrees } from "../../numerics/angles.ts";
import { cyclePeak } from "../../numerics/cycle-peak.ts";
import { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import type { OutputMeasures, Point } from "../result.ts";
import { FourierBasis } from "./fourier-basis.ts";
import { multiplyHarmonics } from "./harmonic-product.ts";
import { addBaseMotion } from "./load-harmonics.ts";

/** Enough for a parabola through the highest samples to find the crest within about 1e-5. */
const SAMPLES_PER_CYCLE = 32;

/** Turns the harmonics of the DOFs into a point of a result. */
export class PointMaker {
  private readonly model: Model;
  private readonly basis: FourierBasis;
  private readonly complete: FourierBasis;
  private readonly synthesis: Matrix;
  private readonly samples: Matrix;

  /** Points list every harmonic up to `highest`, those outside the basis as zeros. */
  constructor(model: Model, basis: FourierBasis, highest: number) {
    this.model = model;
    this.basis = basis;
    this.complete = FourierBasis.complete(highest);
    this.synthesis = this.complete.synthesis(SAMPLES_PER_CYCLE * Math.max(basis.highest, 2));
    this.samples = new Matrix(model.outputs.length, this.synthesis.columns);
  }

  /** `omega` is the same as `frequency`, in rad/s. */
  make(dofHarmonics: Matrix, omega: number, frequency: number): Point {
    const { model, basis, complete } = this;
    const harmonics = complete.adopt(dofHarmonics, basis);
    const outputs = complete.adopt(multiplyHarmonics(model.outputMap, basis, dofHarmonics), basis);
    addBaseMotion(outputs, complete, model.loads, omega);
    const samples = multiply(outputs, this.synthesis, this.samples);
    const measure = (output: number): OutputMeasures => {
      const [mean, real, imaginary] = outputs.row(output);
      const excursions = samples.row(output);
      for (let i = 0; i < excursions.length; i++) excursions[i] = Math.abs(excursions[i] - mean);
      return {
        mean,
        first: Math.hypot(real, imaginary),
        phaseDeg: toDegrees(Math.atan2(imaginary, real)),
        rms: complete.oscillation(outputs.data, output, 1) / Math.SQRT2,
        peak: cyclePeak(excursions),
      };
    };
    return {
      frequency,
      outputs: Object.fromEntries(model.outputs.map((name, output) => [name, measure(output)])),
      harmonics: harmonics.data,
    };
  }
}
