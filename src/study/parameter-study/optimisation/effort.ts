/** Apart from the plan, as the page checks a study long before it loads the code that runs one. */
import type { OptimisationSpec } from "./schema.ts";

/** By the number of parameters: the grid's steps along each, and the designs that usually follow. */
export const GRID_STEPS = [8, 4, 2, 2];
const LATER_DESIGNS = [18, 100, 190, 300];

export function expectedDesigns({ parameters: { length } }: OptimisationSpec): number {
  return (GRID_STEPS[length - 1] + 1) ** length + LATER_DESIGNS[length - 1];
}
