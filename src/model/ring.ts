/**
 * On a ring, a direction may name a DOF without its number ("platform"), or the neighbour's
 * ("next.platform"). Whatever holds such a direction is repeated on every sector.
 */
import { combineDirections, type Direction } from "../parameters/direction.ts";
import type { Ring } from "./structure.ts";

export const NEXT = "next.";

const NUMBERED = /^(.*\D)(\d+)$/;

/** The names that a study may use for a DOF of every sector. */
export function repeatedNames(ring: Ring | undefined): string[] {
  return ring ? [...ring.sectorDofs, ...ring.sectorDofs.map((dof) => NEXT + dof)] : [];
}

/** "tip3" as the name "tip" and the sector 2; undefined for a name that is repeated. */
export function splitNumber(dof: string): { name: string; sector: number } | undefined {
  const match = NUMBERED.exec(dof);
  return match ? { name: match[1], sector: Number(match[2]) - 1 } : undefined;
}

/** The sectors on which something with these directions stands; undefined if it stands once. */
export function sectorsOf(
  ring: Ring | undefined,
  directions: readonly Direction[],
): (number | undefined)[] {
  return ring && directions.flatMap(Object.keys).some((dof) => !splitNumber(dof))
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
  const numbered = (dof: string): string => {
    if (splitNumber(dof)) return dof;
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
