/** Between which two places a contact of many points, or one on a meshed wheel, is marked. */
import type { Seam, SeamName } from "../../contact/setting.ts";
import { NEXT } from "../../model/ring.ts";
import type { Ring, Structure } from "../../model/structure.ts";
import type { Direction } from "../../parameters/direction.ts";

const PART_AT_SEAM: Record<SeamName, string> = { platform: "platform", shroud: "tip" };

/** "next.tip.axial" is the DOF "tip.axial" of the part "tip", and "tip.axial3" has a number. */
const partOf = (dof: string): string => dof.split(".")[0];

function namesOn({ own, next }: Seam): string[] {
  const directions = [...own.flat(), ...next.flat()].flatMap(({ motion }) => motion);
  return directions.flatMap(Object.keys).map((dof) => dof.replace(NEXT, ""));
}

/** For each name of a sector, one DOF that is drawn on the same part. Faces have inner names. */
function standIns({ sectorDofs, seams }: Ring): Map<string, string> {
  const on = (part: string): string => sectorDofs.find((dof) => partOf(dof) === part) ?? part;
  const names = new Map<string, string>();
  for (const [seam, part] of Object.entries(PART_AT_SEAM) as [SeamName, string][]) {
    const standIn = on(part);
    for (const dof of seams[seam] ? namesOn(seams[seam]) : []) names.set(dof, standIn);
  }
  for (const dof of sectorDofs) names.set(dof, on(partOf(dof)));
  return names;
}

/** The two places that weigh most in the directions, with the weights 1 and −1; or the only one. */
export function sidesOf({ ring, dofs }: Structure, directions: readonly Direction[]): Direction {
  const names = ring ? standIns(ring) : new Map(dofs.map((dof) => [dof, dof]));
  const placeOf = (dof: string): string | undefined => {
    if (!ring) return names.get(dof);
    const prefix = dof.startsWith(NEXT) ? NEXT : "";
    const name = dof.slice(prefix.length).replace(/\d+$/, "");
    const standIn = names.get(name);
    return standIn && prefix + standIn + dof.slice(prefix.length + name.length);
  };
  const byDof = new Map<string, number>();
  for (const direction of directions) {
    for (const dof in direction) byDof.set(dof, (byDof.get(dof) ?? 0) + Math.abs(direction[dof]));
  }
  const byPlace = new Map<string, number>();
  for (const [dof, weight] of byDof) {
    const place = placeOf(dof);
    if (place && weight > 0) byPlace.set(place, (byPlace.get(place) ?? 0) + weight);
  }
  const heaviest = [...byPlace].sort((a, b) => b[1] - a[1]).slice(0, 2);
  return Object.fromEntries(heaviest.map(([place], side) => [place, side === 0 ? 1 : -1]));
}
