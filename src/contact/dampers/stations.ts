/** The cross-sections of a seam in which a wedge between two platforms is modelled. */
import { moved, unit, type Vector } from "../../numerics/space.ts";
import { frameOf, pointOn } from "../face.ts";
import type { FaceNode, Seam } from "../setting.ts";

export interface Station {
  /** Where the section cuts each face, at half its height. */
  own: FaceNode;
  next: FaceNode;
  /** Its distance along the seam from the seam's middle. */
  offset: number;
  /** Absent if it is the only one. */
  label?: string;
}

export interface Sections {
  /** The sections' axes, halfway between those of the two faces. */
  across: Vector;
  outward: Vector;
  length: number;
  stations: Station[];
}

/** Each station is the middle of one of `count` equal lengths (Borrajo 2006, Fig. 4). */
export function sectionsOf(seam: Seam, count: number): Sections {
  const [own, next] = [frameOf(seam.own), frameOf(seam.next)];
  return {
    across: unit(moved(own.normal, next.normal)),
    outward: unit(moved(own.radial, next.radial)),
    length: own.width,
    stations: Array.from({ length: count }, (_, index) => {
      const along = (index + 0.5) / count;
      return {
        own: pointOn(seam.own, 0.5, along),
        next: pointOn(seam.next, 0.5, along),
        offset: (along - 0.5) * own.width,
        label: count > 1 ? `station ${index + 1}` : undefined,
      };
    }),
  };
}
