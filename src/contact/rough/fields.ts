/** Parameters that the rough contact and the rough joint share. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { mu } from "../fields.ts";

const MOST_SLICES = 100;

export const surfaceFields = {
  mu,
  roughness: field(z.number().positive(), {
    label: "Roughness depth",
    unit: "m",
    shownIn: "µm",
    help: "R_Z, from the highest peak to the deepest valley. Two surfaces add as √(R₁² + R₂²).",
    typical: 7.5e-6,
    slider: "log",
  }),
  bearingCurve: field(
    z.enum(["cubic", "smooth", "linear", "quadratic", "exponential"]).default("cubic"),
    {
      label: "Bearing curve",
      help: "The area that touches at the penetration u: 3u² − 2u³, 1, u, 3u² or exp(4u − 4).",
    },
  ),
  slices: field(z.int().min(1).max(MOST_SLICES).default(1), {
    label: "Asperity slices",
    help: "With more than 1, the lightly pressed asperities slip first: microslip.",
  }),
};

export const preload = field(z.number().positive(), {
  label: "Preload",
  unit: "N",
  help: "Normal load at rest.",
  typical: 30,
  slider: "log",
  scatter: "preload",
});
