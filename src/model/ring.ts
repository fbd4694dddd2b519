/**
 * On a ring, a direction may name a DOF without its number ("platform"), or the neighbour's
 * ("next.platform"). Whatever holds such a direction is repeated on every sector.
 */
import { combineDirections, type Direction } from "../parameters/direction.ts";
import type { Ring } from "./structure.ts";

export const NEXT = "next.";

/** The names that stand for a DOF of every sector. */
export function repeatedNames(ring: Ring | undefined): string[] {
  return ring ? [...ring.sectorDofs, ...ring.sectorDofs.map((dof) => NEXT + dof)] : [];
}

/** The sectors on which something with these directions stands; undefined if it stands once. */
export function sectorsOf(
  ring: Ring | undefined,
  directions: readonly Direction[],
): (number | undefined)[] {
  const names = repeatedNames(ring);
  const repeats = directions.flatMap(Object.keys).some((dof) => names.includes(dof));
  return ring && repeats
    ? Array.from({ length: ring.sectors }, (_, sector) => sector)
    : [undefined];
}

/** The direction as it reads on one sector, counted from 0. */
export function onSector(
  ring: Ring | undefined,
  direction: Direction,
  sector: number | undefined,
): Direction {
  if (!ring || sector === undefined) return direction;
  const names = repeatedNames(ring);
  const numbered = (dof: string): string => {
    if (!names.includes(dof)) return dof;
    return dof.startsWith(NEXT)
      ? `${dof.slice(NEXT.length)}${((sector + 1) % ring.sectors) + 1}`
      : `${dof}${sector + 1}`;
  };
  return combineDirections(
    ...Object.entries(direction).map(([dof, weight]): [number, Direction] => [
      weight,
      { [numbered(dof)]: 1 },
    ]),
  );
}
