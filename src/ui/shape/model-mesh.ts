/** A drawing as a three.js mesh that can be coloured and deformed in place. */
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DynamicDrawUsage,
  Mesh,
  MeshMatcapMaterial,
  type Texture,
} from "three";
import type { Palette } from "../plot/palette.ts";
import { PAINT, type Drawing } from "./drawing/drawing.ts";
import { SCALE, STEEL } from "./shading.ts";
import type { Vibration } from "./vibration.ts";

/** The one material serves every drawing, so its shader is compiled once. */
export class ModelMesh {
  readonly mesh: Mesh;
  private drawing: Drawing | undefined;

  constructor(shading: Texture) {
    const material = new MeshMatcapMaterial({ matcap: shading, vertexColors: true });
    this.mesh = new Mesh(new BufferGeometry(), material);
    // Its bounds change with every frame, and there is nothing else to look at.
    this.mesh.frustumCulled = false;
  }

  setDrawing(drawing: Drawing): void {
    if (drawing === this.drawing) return;
    this.drawing = drawing;
    this.mesh.visible = drawing.triangles.length > 0;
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
