/** The names of a solid wheel's DOFs. */
import type { SeamName } from "../../../contact/setting.ts";
import type { Side } from "./layers.ts";

export type Site = "platform" | "trailingEdge" | "tip";

export const AXES = ["radial", "tangential", "axial"] as const;

/** Those that a study may use. */
export const SITE_DOFS = (["platform", "trailingEdge", "tip"] as const)
  .flatMap((site) => ([0, 1, 2] as const).map((axis) => ({ site, axis })))
  .filter(({ site, axis }) => site !== "trailingEdge" || axis > 0)
  .map(({ site, axis }) => ({ dof: `${site}.${AXES[axis]}`, site, axis }));

/** The three DOFs of a node of a side face, which only contacts use. */
export function faceDofs(seam: SeamName, side: Side, outward: number, along: number): string[] {
  return AXES.map((axis) => `${seam}.${side}.${outward}.${along}.${axis}`);
}
