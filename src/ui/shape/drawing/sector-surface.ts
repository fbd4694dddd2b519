/** One sector's skin as triangles with normals, smooth but for its creases. */
import type { Skin } from "../../../model/wheel/sector.ts";
import { cross, dot, moved, type Vector } from "../../../numerics/space.ts";
import type { SectorSurface } from "./drawing.ts";

/** The cosine of the sharpest bend that is still shaded as a curve. */
const CREASE = Math.cos(Math.PI / 5);

export function vertexOf({ positions }: Skin, vertex: number): Vector {
  return [positions[3 * vertex], positions[3 * vertex + 1], positions[3 * vertex + 2]];
}

export function surfaceOf(skin: Skin, blades: number): SectorSurface {
  const { quads } = skin;
  const vertices = skin.positions.length / 3;
  /** A vertex is drawn once for each smooth face that it belongs to. */
  const copies = Array.from({ length: vertices }, (): number[] => []);
  const sources: number[] = [];
  const normals: Vector[] = [];
  const copyOf = (vertex: number, normal: Vector): number => {
    const isSmooth = (copy: number): boolean => {
      const sum = normals[copy];
      return dot(sum, normal) > CREASE * Math.sqrt(dot(sum, sum) * dot(normal, normal));
    };
    const copy = copies[vertex].find(isSmooth);
    if (copy !== undefined) {
      normals[copy] = moved(normals[copy], normal);
      return copy;
    }
    copies[vertex].push(sources.length);
    normals.push(normal);
    return sources.push(vertex) - 1;
  };

  const triangles = new Uint32Array(1.5 * quads.length);
  for (let at = 0; at < quads.length; at += 4) {
    const diagonal = (from: number): Vector =>
      moved(vertexOf(skin, quads[at + from + 2]), vertexOf(skin, quads[at + from]), -1);
    const normal = cross(diagonal(0), diagonal(1));
    const [a, b, c, d] = [0, 1, 2, 3].map((corner) => copyOf(quads[at + corner], normal));
    triangles.set([a, b, c, a, c, d], 1.5 * at);
  }

  let [radius, halfWidth] = [0, 0];
  for (let vertex = 0; vertex < vertices; vertex++) {
    const [x, y, z] = vertexOf(skin, vertex);
    radius = Math.max(radius, Math.hypot(x, y));
    halfWidth = Math.max(halfWidth, Math.abs(z));
  }
  const surface = {
    blades,
    radius,
    halfWidth: halfWidth / radius,
    vertices,
    triangles,
    sources: Float32Array.from(sources),
    positions: new Float32Array(3 * sources.length),
    normals: new Float32Array(3 * sources.length),
  };
  sources.forEach((vertex, copy) => {
    const [position, normal] = [vertexOf(skin, vertex), normals[copy]];
    const length = Math.sqrt(dot(normal, normal)) || 1;
    for (let axis = 0; axis < 3; axis++) {
      surface.positions[3 * copy + axis] = position[axis] / radius;
      surface.normals[3 * copy + axis] = normal[axis] / length;
    }
  });
  return surface;
}
