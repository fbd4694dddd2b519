import * as z from "zod";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import { addScaled } from "../numerics/vector.ts";
import { field } from "../parameters/field.ts";
import { naturalModes } from "./natural-modes.ts";
import type { StructureMatrices } from "./structure.ts";

const amount = z.number().nonnegative();

/** All of these add to the structure's own dashpots. None acts across the contacts. */
export const dampingSchema = z.strictObject({
  modalRatio: field(amount.default(0), {
    label: "Modal damping ratio",
    help: "Share of critical damping in every mode of the structure without its contacts.",
    typical: 0.002,
    shownIn: "%",
    slider: "log",
    range: [1e-4, 0.1],
  }),
  modalRatios: field(z.array(amount).default([]), {
    label: "Ratios mode by mode",
    help: "Ratios for the lowest elastic modes, which replace the common one there.",
    shownIn: "%",
    entry: "Mode",
    advanced: true,
  }),
  lossFactor: field(amount.default(0), {
    label: "Loss factor",
    help: "Structural damping: the stiffness becomes K (1 + iη) at every harmonic but the mean.",
  }),
  massProportional: field(amount.default(0), {
    label: "Rayleigh α",
    unit: "1/s",
    help: "Adds αM to the damping matrix.",
  }),
  stiffnessProportional: field(amount.default(0), {
    label: "Rayleigh β",
    unit: "s",
    help: "Adds βK to the damping matrix.",
  }),
});

export type DampingSpec = z.output<typeof dampingSchema>;

/** C = Σ 2 ζ_r ω_r (M φ_r)(M φ_r)ᵀ over the elastic modes. */
function modalDamping({ mass, stiffness }: StructureMatrices, spec: DampingSpec): Matrix {
  const modes = naturalModes(stiffness, mass).filter(({ frequency }) => frequency > 0);
  const weighted = modes.map(({ frequency, shape }, index) => {
    const ratio = spec.modalRatios.at(index) ?? spec.modalRatio;
    return shape.map((entry) => entry * Math.sqrt(2 * ratio * frequency));
  });
  const momenta = multiply(Matrix.fromRows(weighted, mass.rows), mass);
  return multiply(momenta.transposed(), momenta);
}

export function viscousDamping(matrices: StructureMatrices, spec: DampingSpec): Matrix {
  const damping = matrices.damping.clone();
  addScaled(damping.data, spec.massProportional, matrices.mass.data);
  addScaled(damping.data, spec.stiffnessProportional, matrices.stiffness.data);
  if (spec.modalRatio > 0 || spec.modalRatios.length > 0) {
    addScaled(damping.data, 1, modalDamping(matrices, spec).data);
  }
  return damping;
}

/** The imaginary part of the stiffness, ηK. */
export function lossStiffness({ stiffness }: StructureMatrices, spec: DampingSpec): Matrix {
  const data = stiffness.data.map((entry) => spec.lossFactor * entry);
  return new Matrix(stiffness.rows, stiffness.columns, data);
}
