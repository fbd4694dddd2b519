import { countCoordinates, type Model } from "../../model/model.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { StudyError } from "../../parameters/study-error.ts";
import type { FourierBasis } from "./fourier-basis.ts";

/** Says what is too large for harmonic balance in this basis, if anything is. */
export function findExcess(model: Model, { columns }: FourierBasis): string | undefined {
  const [dofs, coordinates] = [model.dofs.length, countCoordinates(model.contacts)];
  if (dofs * columns > LIMITS.unknowns) {
    return `${dofs * columns} unknowns for ${dofs} DOFs, past the limit of ${LIMITS.unknowns}`;
  }
  // Newton's matrix in the structure's coordinates is assembled from one of both sizes.
  if (Math.sqrt(coordinates * Math.min(coordinates, dofs)) * columns <= LIMITS.contactUnknowns) {
    return undefined;
  }
  return (
    `${coordinates * columns} unknowns for ${coordinates} contact coordinates, past the limit of ` +
    String(LIMITS.contactUnknowns)
  );
}

/** A wheel's size depends on its symmetry and its reduction, so it is known only once it is built. */
export function checkSize(model: Model, basis: FourierBasis): void {
  const excess = findExcess(model, basis);
  if (!excess) return;
  throw StudyError.at(
    ["analysis", "harmonics"],
    `gives ${excess}. Use fewer harmonics, modes or contact points.`,
  );
}
