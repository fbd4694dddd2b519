/**
 * What the rotor speed Ω makes of a wedge between two shrouds (Kellner, Zeman and Šašek). Its
 * sloping face, at δ from the radial one, presses the radial face on with
 *
 *     N₀ = m r Ω² / tan δ.
 *
 * Under the pressure σ in MPa the surfaces approach by c σᵖ in µm, and N₀ over that approach is the
 * secant stiffness k. Spread over a patch of b × h, it resists tilting with k h²/12 and k b²/12.
 */
import * as z from "zod";
import { toRadians } from "../../numerics/angles.ts";
import { field } from "../../parameters/field.ts";
import { length } from "../../parameters/length.ts";
import * as fields from "../fields.ts";
import { spinningMass } from "./fields.ts";

const MEGAPASCAL = 1e6;
const MICROMETRE = 1e-6;

const share = (label: string, help: string): z.ZodDefault<z.ZodNumber> =>
  field(z.number().positive().max(1).default(0.5), { label, help, shownIn: "%", advanced: true });

export const seatFields = {
  ...spinningMass,
  slopeDeg: field(z.number().positive().lt(90), {
    label: "Wedge angle",
    unit: "°",
    help: "Between the sloping face and the radial one. A narrow wedge presses harder.",
    typical: 20,
  }),
  mu: fields.mu,
  radialLength: length("Radial length", "Of the face that rubs.", 0.006),
  axialLength: length("Axial length", "Of the face that rubs.", 0.02),
  tangentialShare: field(z.number().positive().default(0.8), {
    label: "Tangential stiffness",
    shownIn: "%",
    help: "As a share of the normal stiffness. Kellner's contact has none: it sticks rigidly.",
  }),
  radialShare: share("Radial share", "How much of the radial length touches."),
  axialShare: share("Axial share", "How much of the axial length touches."),
  compliance: field(z.number().positive().default(3), {
    label: "Compliance",
    help: "The surfaces' approach in µm under a pressure of 1 MPa.",
    advanced: true,
  }),
  exponent: field(z.number().positive().max(1).default(0.5), {
    label: "Exponent",
    help: "The approach grows as this power of the pressure.",
    advanced: true,
  }),
  stiffnessFactor: field(z.number().positive().default(1), {
    label: "Stiffness factor",
    help: "Scales Kellner's secant stiffness. One over the exponent gives the tangent stiffness.",
    scatter: "stiffness",
    advanced: true,
  }),
  frictionRadius: field(z.number().positive().optional(), {
    label: "Friction radius",
    unit: "m",
    shownIn: "mm",
    help: "Of the disc whose friction resists twist; by default one of the touching area.",
    advanced: true,
  }),
};

type Figure =
  | "normalLoad"
  | "contactPressure"
  | "contactApproach"
  | "normalStiffness"
  | "radialTiltStiffness"
  | "axialTiltStiffness"
  | "slipForce"
  | "slipMoment";

/** All in SI units. A tilt is named after the axis that it turns about. */
export type ShroudSeat = Record<Figure, number>;

export function shroudSeat(
  wedge: z.output<z.ZodObject<typeof seatFields>>,
  centrifugalForce: number,
): ShroudSeat {
  const radial = wedge.radialShare * wedge.radialLength;
  const axial = wedge.axialShare * wedge.axialLength;
  const { mu, frictionRadius = Math.sqrt((radial * axial) / Math.PI) } = wedge;
  const normalLoad = centrifugalForce / Math.tan(toRadians(wedge.slopeDeg));
  const contactPressure = normalLoad / (radial * axial);
  const contactApproach =
    wedge.compliance * (contactPressure / MEGAPASCAL) ** wedge.exponent * MICROMETRE;
  const normalStiffness = normalLoad && (wedge.stiffnessFactor * normalLoad) / contactApproach;
  return {
    normalLoad,
    contactPressure,
    contactApproach,
    normalStiffness,
    radialTiltStiffness: (normalStiffness * axial ** 2) / 12,
    axialTiltStiffness: (normalStiffness * radial ** 2) / 12,
    slipForce: mu * normalLoad,
    slipMoment: (2 / 3) * mu * frictionRadius * normalLoad,
  };
}
