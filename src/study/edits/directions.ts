/** Directions as two sides that move against each other, and changes to all of a study's at once. */
import { NEXT, onSector, repeatedNames, splitNumber } from "../../model/ring.ts";
import type { Ring } from "../../model/structure.ts";
import { combineDirections, type Direction } from "../../parameters/direction.ts";
import { walkFields } from "../../parameters/walk.ts";
import { studySchema, type Study } from "../schema.ts";
import { setValue } from "../set-value.ts";
import type { Schema } from "./blank.ts";

/** The DOFs with the weights 1 and −1. Undefined is the ground. */
export type Sides = readonly [string | undefined, string | undefined];

/** Undefined if the direction needs general weights. */
export function sidesOf(direction: Direction): Sides | undefined {
  const dofs = Object.keys(direction);
  const sides = [1, -1].map((weight) => dofs.find((dof) => direction[dof] === weight));
  const covered = sides.filter((side) => side !== undefined).length === dofs.length;
  return covered ? [sides[0], sides[1]] : undefined;
}

export function directionBetween(sides: Sides): Direction {
  return Object.fromEntries(
    sides.flatMap((dof, side) => (dof === undefined ? [] : [[dof, side === 0 ? 1 : -1]])),
  );
}

export function isRepeated(ring: Ring | undefined, directions: readonly Direction[]): boolean {
  const names = repeatedNames(ring);
  return directions.flatMap(Object.keys).some((dof) => names.includes(dof));
}

/** "platform7" is the platform of sector 6. */
function placeOf(
  ring: Ring,
  dof: string | undefined,
): { part: string; sector: number } | undefined {
  const place = splitNumber(dof ?? "");
  if (!place || !ring.sectorDofs.includes(place.name)) return undefined;
  return { part: place.name, sector: place.sector };
}

/** The pair on every blade, if its sides lie on one blade or on neighbours; else as it is. */
export function onEveryBlade(ring: Ring, sides: Sides): Sides {
  const [first, second] = sides.map((dof) => placeOf(ring, dof));
  if (!first || !second || first.sector === second.sector) {
    return [first?.part ?? sides[0], second?.part ?? sides[1]];
  }
  if (second.sector === (first.sector + 1) % ring.sectors) return [first.part, NEXT + second.part];
  if (first.sector === (second.sector + 1) % ring.sectors) return [NEXT + first.part, second.part];
  return sides;
}

/**
 * Sets one side. On a wheel the other follows it from every blade to one, or back, since a mixture
 * would tie all blades to a single one. Choosing the other side's DOF swaps the two.
 */
export function withSide(
  ring: Ring | undefined,
  sides: Sides,
  side: 0 | 1,
  dof: string | undefined,
): Sides {
  let other = sides[1 - side];
  if (ring && dof !== undefined && other !== undefined) {
    const place = placeOf(ring, dof);
    if (place) {
      const stepsBack = sides[side]?.startsWith(NEXT) ? 1 : 0;
      const sector = (place.sector - stepsBack + ring.sectors) % ring.sectors;
      other = Object.keys(onSector(ring, { [other]: 1 }, sector))[0];
    } else {
      const [first, second] = onEveryBlade(ring, sides).map(
        (each) => placeOf(ring, each)?.part ?? each,
      );
      other = side === 0 ? second : first;
      if (other === dof) return swapped([first, second], dof, side);
    }
  }
  if (dof !== undefined && other === dof) return swapped(sides, dof, side);
  return side === 0 ? [dof, other] : [other, dof];
}

function swapped(sides: Sides, dof: string, side: 0 | 1): Sides {
  const other = sides[side] === dof ? undefined : sides[side];
  return side === 0 ? [dof, other] : [other, dof];
}

export function directionsIn(schema: Schema, value: unknown): Direction[] {
  return [...walkFields(schema, value)]
    .filter(({ info }) => info?.shape === "direction")
    .map((found) => found.value as Direction);
}

export function mapDirections<Value>(
  schema: Schema,
  value: Value,
  change: (direction: Direction) => Direction,
): Value {
  let changed: unknown = value;
  for (const found of walkFields(schema, value)) {
    if (found.info?.shape !== "direction") continue;
    changed = setValue(changed, found.path, change(found.value as Direction));
  }
  return changed as Value;
}

/** Renames DOFs wherever a direction names them. Weights that come to share a name add up. */
export function mapDofs(study: Study, rename: (dof: string) => string): Study {
  return mapDirections(studySchema, study, (direction) =>
    combineDirections(
      ...Object.entries(direction).map(([dof, weight]): [number, Direction] => [
        weight,
        { [rename(dof)]: 1 },
      ]),
    ),
  );
}
