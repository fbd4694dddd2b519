/** Where new contacts, loads and outputs go. */
import { NEXT } from "../../model/ring.ts";
import { buildStructure } from "../../model/structures.ts";
import type { Direction } from "../../parameters/direction.ts";
import type { Study } from "../schema.ts";

/** The DOFs that translate, with the outermost first; on a wheel, those of every blade. */
export function movingDofs({ structure }: Study): string[] {
  const { dofs, ring, translation } = buildStructure(structure);
  const translating = ring?.sectorDofs ?? Object.keys(translation);
  return (translating.length > 0 ? translating : dofs).toReversed();
}

/** The motion that the study reports first, or else that of the outermost DOF. */
export function watchedDirection(study: Study): Direction {
  return study.outputs.at(0)?.direction ?? { [movingDofs(study)[0]]: 1 };
}

/** Between neighbouring platforms, a third of the way along a beam, or on what is watched. */
export function damperDirection(study: Study): Direction {
  const dofs = movingDofs(study).toReversed();
  const dof = dofs[Math.floor(dofs.length / 3)];
  if (buildStructure(study.structure).ring) return { [dof]: 1, [NEXT + dof]: -1 };
  return study.structure.kind === "beam" ? { [dof]: 1 } : watchedDirection(study);
}
