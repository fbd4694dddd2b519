/** What the map of a face shows on each of its patches. */
import type { ContactState, Patch } from "../../contact/law.ts";
import { areaOf, centreOf } from "../../contact/interfaces/patches.ts";
import type { Part } from "./faces.ts";

export interface Spot {
  patch: Patch;
  label: string;
  /** Several where a macroslip array joins one node to several. The most loaded comes first. */
  parts: Part[];
  states: readonly ContactState[];
  /** The mean over the cycle. */
  pressure: number;
  /** Per cycle. */
  slip: number;
  /** Per cycle and area. */
  dissipation: number;
}

const loadOf = ({ cycle }: Part): number => cycle.onFace?.meanLoad ?? 0;

function spotOf(patch: Patch, unsorted: Part[]): Spot {
  const parts = unsorted.toSorted((a, b) => loadOf(b) - loadOf(a));
  const sum = (valueOf: (part: Part) => number): number =>
    parts.reduce((total, part) => total + valueOf(part), 0);
  const load = sum(loadOf);
  const { label = "", coordinates } = parts[0].cycle;
  // A stuck contact's loop encloses round-off, which would fill the colour scale.
  const lossOf = ({ cycle }: Part): number =>
    cycle.onFace?.slip ? Math.max(cycle.dissipatedEnergy, 0) : 0;
  return {
    patch,
    label: label.replace(/, element \d+$/, ""),
    parts,
    states: coordinates[0].state,
    pressure: load / areaOf(patch),
    slip: load && sum((part) => loadOf(part) * (part.cycle.onFace?.slip ?? 0)) / load,
    dissipation: sum(lossOf) / areaOf(patch),
  };
}

export function spotsOf(parts: readonly Part[]): Spot[] {
  const places = new Map<string, [Patch, Part[]]>();
  for (const part of parts) {
    const patch = part.cycle.onFace?.patch;
    if (!patch) continue;
    const key = [patch.y[0], patch.z[0]].join();
    places.set(key, [patch, [...(places.get(key)?.[1] ?? []), part]]);
  }
  return [...places.values()].map(([patch, own]) => spotOf(patch, own));
}

/** The next spot in the same row or column, or the same one at the edge. */
export function neighbourOf(
  spots: readonly Spot[],
  from: Spot,
  axis: "y" | "z",
  sign: number,
): Spot {
  const other = axis === "y" ? "z" : "y";
  const distance = ({ patch }: Spot): number =>
    sign * (centreOf(patch)[axis] - centreOf(from.patch)[axis]);
  const ahead = spots.filter(
    (spot) => spot.patch[other][0] === from.patch[other][0] && distance(spot) > 0,
  );
  return ahead.sort((a, b) => distance(a) - distance(b)).at(0) ?? from;
}
