import type { Anchor, Drawing, Label, Motion, Paint, Presentation } from "./drawing.ts";
import type { Vector } from "../../../numerics/space.ts";

export interface Vertex {
  position: Vector;
  motion: Motion;
}

/** The outline of one cut through a solid. */
export type Section = readonly Vertex[];

export function section(positions: readonly Vector[], motion: Motion): Section {
  return positions.map((position) => ({ position, motion }));
}

interface LoftStyle {
  /** Whether the outline has corners, instead of standing for a smooth curve. */
  sharp?: boolean;
  /** Whether the last section leads back to the first, so that there are no ends. */
  ring?: boolean;
}

/** Gathers the solids, anchors and labels of a drawing. */
export class Sketch {
  private readonly dofs: readonly string[];
  private readonly positions: number[] = [];
  private readonly triangles: number[] = [];
  private readonly vertexMotions: number[] = [];
  private readonly vertexPaints: Paint[] = [];
  private readonly motions = new Map<Motion, number>();
  private readonly anchors: Anchor[] = [];
  private readonly labels: Label[] = [];

  constructor(dofs: readonly string[]) {
    this.dofs = dofs;
  }

  /** Adds the closed solid that passes through the sections, which may wind either way. */
  loft(sections: readonly Section[], paint: Paint, { sharp, ring }: LoftStyle = {}): void {
    const firstIndex = this.triangles.length;
    const corners = sections[0].length;
    // Sides that share no vertices share no normals, which is what makes an edge look sharp.
    const stride = sharp ? 2 : 1;
    const width = stride * corners;
    const starts = sections.map((outline) => this.addVertices(outline, paint, stride));
    for (let cut = 0; cut < sections.length - (ring ? 0 : 1); cut++) {
      const near = starts[cut];
      const far = starts[(cut + 1) % sections.length];
      for (let from = stride - 1; from < width; from += stride) {
        const to = (from + 1) % width;
        this.addQuad(near + from, near + to, far + to, far + from);
      }
    }
    if (!ring) {
      this.addEnd(sections[0].toReversed(), paint);
      this.addEnd(sections[sections.length - 1], paint);
    }
    this.turnOutwards(firstIndex);
  }

  anchor(dof: number, { position, motion }: Vertex, outward: Vector, handle?: Vector): void {
    this.anchors[dof] = { position, motion: this.indexOf(motion), outward, handle };
  }

  label(text: string, { position, motion }: Vertex, strong = false): void {
    this.labels.push({ text, position, motion: this.indexOf(motion), strong });
  }

  finish(presentation: Presentation): Drawing {
    return {
      ...presentation,
      dofs: this.dofs,
      positions: new Float32Array(this.positions),
      triangles: new Uint32Array(this.triangles),
      motions: [...this.motions.keys()],
      vertexMotions: new Uint32Array(this.vertexMotions),
      vertexPaints: new Uint8Array(this.vertexPaints),
      anchors: this.anchors,
      labels: this.labels,
    };
  }

  private indexOf(motion: Motion): number {
    const known = this.motions.get(motion);
    if (known !== undefined) return known;
    this.motions.set(motion, this.motions.size);
    return this.motions.size - 1;
  }

  /** Returns the index of the first. */
  private addVertices(outline: Section, paint: Paint, copies: number): number {
    const start = this.vertexPaints.length;
    for (const { position, motion } of outline) {
      const index = this.indexOf(motion);
      for (let copy = 0; copy < copies; copy++) {
        this.positions.push(position[0], position[1], position[2]);
        this.vertexMotions.push(index);
        this.vertexPaints.push(paint);
      }
    }
    return start;
  }

  private addQuad(a: number, b: number, c: number, d: number): void {
    this.triangles.push(a, b, c, a, c, d);
  }

  /** Zips the outline shut from both its ends, which suits a cambered aerofoil as a fan does not. */
  private addEnd(outline: Section, paint: Paint): void {
    let low = this.addVertices(outline, paint, 1);
    let high = low + outline.length - 1;
    for (; high - low > 2; low++, high--) this.addQuad(low, low + 1, high - 1, high);
    if (high - low === 2) this.triangles.push(low, low + 1, high);
  }

  /** A closed surface that faces inwards encloses a negative volume. */
  private turnOutwards(firstIndex: number): void {
    const { positions: p, triangles } = this;
    let volume = 0;
    for (let at = firstIndex; at < triangles.length; at += 3) {
      const a = 3 * triangles[at];
      const b = 3 * triangles[at + 1];
      const c = 3 * triangles[at + 2];
      volume +=
        p[a] * (p[b + 1] * p[c + 2] - p[b + 2] * p[c + 1]) +
        p[a + 1] * (p[b + 2] * p[c] - p[b] * p[c + 2]) +
        p[a + 2] * (p[b] * p[c + 1] - p[b + 1] * p[c]);
    }
    if (volume >= 0) return;
    for (let at = firstIndex; at < triangles.length; at += 3) {
      const first = triangles[at];
      triangles[at] = triangles[at + 1];
      triangles[at + 1] = first;
    }
  }
}
