/** A drawing as a three.js mesh that can be coloured and deformed in place. */
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DataTexture,
  DynamicDrawUsage,
  LinearFilter,
  Mesh,
  MeshMatcapMaterial,
} from "three";
import type { Palette } from "../plot/palette.ts";
import { AMPLITUDE_COLOURS } from "./colour-scale.ts";
import { PAINT, type Drawing } from "./drawing/drawing.ts";
import { dot, unit, type Vector } from "../../numerics/space.ts";
import type { Vibration } from "./vibration.ts";

const SCALE = AMPLITUDE_COLOURS.map((colour) => new Color(colour));
const STEEL = new Color("#aab4c3");
const SHADING_SIZE = 64;

/** Brightness for each direction that a surface may face. One look-up is cheap in software too. */
function createShading(): DataTexture {
  const key = unit([-0.45, 0.65, 0.62]);
  const fill = unit([0.8, -0.2, 0.55]);
  const pixels = new Uint8Array(4 * SHADING_SIZE ** 2).fill(255);
  for (let pixel = 0; pixel < SHADING_SIZE ** 2; pixel++) {
    const x = (2 * ((pixel % SHADING_SIZE) + 0.5)) / SHADING_SIZE - 1;
    const y = (2 * (Math.floor(pixel / SHADING_SIZE) + 0.5)) / SHADING_SIZE - 1;
    const normal: Vector = [x, y, Math.sqrt(Math.max(1 - x * x - y * y, 0))];
    const light =
      0.2 + 0.85 * Math.max(dot(normal, key), 0) + 0.35 * Math.max(dot(normal, fill), 0);
    pixels.fill(255 * Math.min(light, 1), 4 * pixel, 4 * pixel + 3);
  }
  const texture = new DataTexture(pixels, SHADING_SIZE, SHADING_SIZE);
  texture.magFilter = LinearFilter;
  texture.minFilter = LinearFilter;
  texture.needsUpdate = true;
  return texture;
}

/** The one material serves every drawing, so its shader is compiled once. */
export class ModelMesh {
  readonly mesh = new Mesh(
    new BufferGeometry(),
    new MeshMatcapMaterial({ matcap: createShading(), vertexColors: true }),
  );
  private drawing: Drawing | undefined;

  constructor() {
    // Its bounds change with every frame, and there is nothing else to look at.
    this.mesh.frustumCulled = false;
  }

  setDrawing(drawing: Drawing): void {
    if (drawing === this.drawing) return;
    this.drawing = drawing;
    const changing = (values: Float32Array): BufferAttribute =>
      new BufferAttribute(values, 3).setUsage(DynamicDrawUsage);
    const geometry = new BufferGeometry()
      .setIndex(new BufferAttribute(drawing.triangles, 1))
      .setAttribute("position", changing(drawing.positions.slice()))
      .setAttribute("color", changing(new Float32Array(drawing.positions.length)));
    geometry.computeVertexNormals();
    this.mesh.geometry.dispose();
    this.mesh.geometry = geometry;
  }

  paint(vibration: Vibration | undefined, palette: Palette): void {
    if (!this.drawing) return;
    const { motions, vertexMotions, vertexPaints } = this.drawing;
    const byMotion = motions.map((_, motion) => {
      if (!vibration) return STEEL;
      const level = ((SCALE.length - 1) * vibration.amplitudes[motion]) / (vibration.largest || 1);
      const stop = Math.min(Math.floor(level), SCALE.length - 2);
      return new Color().lerpColors(SCALE[stop], SCALE[stop + 1], level - stop);
    });
    const ground = new Color(palette.border).lerp(new Color(palette.ghost), 0.15);
    const colours = this.mesh.geometry.getAttribute("color");
    vertexPaints.forEach((paint, vertex) => {
      const fixed = paint === PAINT.ground ? ground : STEEL;
      const { r, g, b } = paint === PAINT.amplitude ? byMotion[vertexMotions[vertex]] : fixed;
      colours.setXYZ(vertex, r, g, b);
    });
    colours.needsUpdate = true;
  }

  /** `displacements` holds x, y and z for each of the drawing's motions. */
  deform(displacements: Float64Array): void {
    if (!this.drawing) return;
    const { positions, vertexMotions } = this.drawing;
    const attribute = this.mesh.geometry.getAttribute("position");
    const { array } = attribute;
    for (let vertex = 0; vertex < vertexMotions.length; vertex++) {
      const from = 3 * vertexMotions[vertex];
      for (let axis = 0; axis < 3; axis++) {
        array[3 * vertex + axis] = positions[3 * vertex + axis] + displacements[from + axis];
      }
    }
    attribute.needsUpdate = true;
  }
}
