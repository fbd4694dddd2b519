/**
 * The dashpot that stands in for Coulomb friction T along an ellipse of semi-axes a ≥ b. Along each
 * axis it has the coefficient 4T / (πω ℓ), with the lengths
 *
 *     ℓ = a and b                   if the axes are independent (Kellner, Zeman and Šašek), or
 *     ℓ = a / (K − D) and a / D     for the force's exact first harmonic,
 *
 * where K and D = (K − E) / m are complete elliptic integrals of m = 1 − b²/a².
 */
import { ellipticIntegrals } from "../../numerics/elliptic.ts";
import type { Coefficients } from "./schema.ts";

/** The real and the imaginary part of one coordinate's amplitude, or of two in turn. */
export type Phasors = readonly number[];

/** A symmetric map of the plane, by its two principal values and the direction of the first. */
export interface Axes {
  major: number;
  minor: number;
  cos: number;
  sin: number;
}

/** An ellipse is taken to be at least this wide for its length, or its minor axis would lock. */
const THINNEST = 1e-6;
/** A contact whose slip is less than this many floors counts as stuck. */
const CREEP = 100;

/** The singular values of [Re s, Im s]. Motion along a line is an ellipse with b = 0. */
export function ellipseOf([x, xLag, y = 0, yLag = 0]: Phasors): Axes {
  const [xx, yy, xy] = [x * x + xLag * xLag, y * y + yLag * yLag, x * y + xLag * yLag];
  const major = Math.sqrt((xx + yy) / 2 + Math.hypot((xx - yy) / 2, xy));
  const angle = Math.atan2(2 * xy, xx - yy) / 2;
  const minor = major && Math.abs(x * yLag - xLag * y) / major;
  return { major, minor, cos: Math.cos(angle), sin: Math.sin(angle) };
}

export function stretched({ major, minor, cos, sin }: Axes, phasors: Phasors): number[] {
  return phasors.map((_, entry) => {
    const part = entry % 2;
    const [x, y] = [phasors[part], phasors.at(part + 2) ?? 0];
    const [along, across] = [major * (cos * x + sin * y), minor * (cos * y - sin * x)];
    return entry < 2 ? cos * along - sin * across : sin * along + cos * across;
  });
}

/** The lengths ℓ. They stay above `floor`, so a stuck contact is a very stiff dashpot. */
export function dashpotLengths(slip: Phasors, floor: number, coefficients: Coefficients): Axes {
  const ellipse = ellipseOf(slip);
  const major = Math.hypot(ellipse.major, floor);
  if (slip.length === 2) return { ...ellipse, major, minor: major };
  const minor = Math.min(Math.hypot(ellipse.minor, floor, THINNEST * ellipse.major), major);
  if (coefficients === "independent-axes") return { ...ellipse, major, minor };
  const { k, d } = ellipticIntegrals(minor / major);
  return { ...ellipse, major: major / (k - d), minor: major / d };
}

export function isSliding(slip: Phasors, floor: number): boolean {
  return ellipseOf(slip).major > CREEP * floor;
}
