/**
 * A joint's harmonic linearisation (Sextro 2007, Eq. 5.2-32). In the first harmonic each cell runs
 * along an ellipse, whose axes η and ζ are turned from y and z by δ:
 *
 *     K = Σ Gᵀ Rᵀ diag(K_η, K_ζ, K_ξ) R G,   tan 2δ = 2 Re(û_y û_z*) / (|û_y|² − |û_z|²).
 */
import type { Cell } from "../contact/law.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import { marchCycle, type Period } from "./march-cycle.ts";
import type { ContactDetails } from "./point-details.ts";

export const CELL_COORDINATES = [
  { name: "along y", role: "tangent" },
  { name: "along z", role: "tangent" },
  { name: "normal", role: "normal" },
] as const;

/** An axis that stands still is probed by a motion this small: of the largest, or else in m. */
const PROBE = { share: 1e-6, least: 1e-14 };

interface Spring {
  /** A row of R G. */
  weights: Float64Array;
  real: number;
  imaginary: number;
}

function springsOf({ law, weights }: Cell, motion: Matrix, period: Period): Spring[] {
  const [yr, yi, zr, zi] = [0, 1].flatMap((axis) => [motion.get(axis, 1), motion.get(axis, 2)]);
  const delta = Math.atan2(2 * (yr * zr + yi * zi), yr ** 2 + yi ** 2 - zr ** 2 - zi ** 2) / 2;
  const [cos, sin] = [Math.cos(delta), Math.sin(delta)];
  const turn = Matrix.fromRows([
    [cos, sin, 0],
    [-sin, cos, 0],
    [0, 0, 1],
  ]);
  const turned = multiply(turn, motion);
  const sizes = [0, 1, 2].map((axis) => Math.hypot(turned.get(axis, 1), turned.get(axis, 2)));
  const probe = Math.max(PROBE.share * Math.max(...sizes), PROBE.least);
  const [eta, zeta, xi] = sizes.map((size) => Math.max(size, probe));

  const ellipse = period.basis.zeros(3);
  ellipse.row(0).set([0, eta, 0]);
  ellipse.row(1).set([0, 0, zeta]);
  ellipse.row(2).set([motion.get(2, 0), xi, 0]);
  const { forces } = marchCycle(law, CELL_COORDINATES, ellipse, period);
  const axes = multiply(turn, Matrix.fromRows(weights));
  return [
    { weights: axes.row(0), real: forces.get(0, 1) / eta, imaginary: forces.get(0, 2) / eta },
    { weights: axes.row(1), real: forces.get(1, 2) / zeta, imaginary: -forces.get(1, 1) / zeta },
    { weights: axes.row(2), real: forces.get(2, 1) / xi, imaginary: 0 },
  ];
}

/** `motions` holds each cell's coefficients, on a basis that starts with the mean. */
export function jointStiffness(
  cells: readonly Cell[],
  motions: readonly Matrix[],
  period: Period,
): ContactDetails["stiffness"] {
  const springs = cells.flatMap((cell, index) => springsOf(cell, motions[index], period));
  const axes = [...springs[0].weights.keys()];
  const summed = (part: "real" | "imaginary"): number[][] =>
    axes.map((i) =>
      axes.map((j) =>
        springs.reduce(
          (sum, { weights, ...value }) => sum + weights[i] * weights[j] * value[part],
          0,
        ),
      ),
    );
  return { real: summed("real"), imaginary: summed("imaginary") };
}
