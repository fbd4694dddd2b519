/** A beam along x, bending along y between its nodes by the elements' own cubic shape functions. */
import { PAINT, STILL, type Drawing, type Motion } from "./drawing.ts";
import { section, Sketch } from "./sketch.ts";
import { box, rectangle } from "./solids.ts";
import { shares, type Vector } from "../../../numerics/space.ts";

type Support = "clamped" | "pinned" | "free";

export interface BeamShape {
  dofs: readonly string[];
  length: number;
  width: number;
  thickness: number;
  elements: number;
  root: Support;
  tip: Support;
  hasTipMass: boolean;
}

const DRAWN_LENGTH = 2;
const FEWEST_CUTS = 48;

/** The deflection at a share ξ of an element. A DOF that a support holds adds nothing. */
function deflection({ dofs, length, elements }: BeamShape, element: number, xi: number): Motion {
  const l = length / elements;
  const weights: [string, number][] = [
    [`w${element}`, 1 - 3 * xi ** 2 + 2 * xi ** 3],
    [`r${element}`, l * xi * (1 - xi) ** 2],
    [`w${element + 1}`, xi ** 2 * (3 - 2 * xi)],
    [`r${element + 1}`, l * xi ** 2 * (xi - 1)],
  ];
  return weights
    .map(([name, weight]): Motion[0] => ({ dof: dofs.indexOf(name), vector: [0, weight, 0] }))
    .filter(({ dof, vector }) => dof >= 0 && vector[1] !== 0);
}

/** `side` is −1 at the root and 1 at the tip. */
function drawSupport(
  sketch: Sketch,
  support: Support,
  side: number,
  [, height, depth]: Vector,
): void {
  const x = side > 0 ? DRAWN_LENGTH : 0;
  if (support === "clamped") {
    const wall = { position: [x + 0.06 * side, 0, 0] as const, motion: STILL };
    box(sketch, wall, [0.12, height + 0.5, depth + 0.24], PAINT.ground);
  } else if (support === "pinned") {
    const top = -height / 2;
    const ends = [-depth / 2, depth / 2].map((z) =>
      section(
        [
          [x, top, z],
          [x - 0.09, top - 0.16, z],
          [x + 0.09, top - 0.16, z],
        ],
        STILL,
      ),
    );
    sketch.loft(ends, PAINT.metal, { sharp: true });
    const foot = { position: [x, top - 0.18, 0] as const, motion: STILL };
    box(sketch, foot, [0.32, 0.04, depth + 0.14], PAINT.ground);
  }
}

export function drawBeam(shape: BeamShape): Drawing {
  const { dofs, length, elements } = shape;
  const sketch = new Sketch(dofs);
  // True to scale, unless it would then be too thin to see or too stout to read as a beam.
  const drawn = (size: number, least: number, most: number): number =>
    Math.min(Math.max((DRAWN_LENGTH * size) / length, least), most);
  const height = drawn(shape.thickness, 0.015, 0.4);
  const depth = drawn(shape.width, 0.04, 1.2);

  const cutsPerElement = Math.max(Math.ceil(FEWEST_CUTS / elements), 3);
  const motions = Array.from({ length: elements }, (_, element) =>
    shares(cutsPerElement)
      .slice(element === 0 ? 0 : 1)
      .map((xi) => deflection(shape, element, xi)),
  ).flat();
  const cuts = motions.map((motion, cut) => {
    const x = (DRAWN_LENGTH * cut) / (motions.length - 1);
    return section(rectangle([x, 0, 0], height, depth), motion);
  });
  sketch.loft(cuts, PAINT.amplitude, { sharp: true });
  drawSupport(sketch, shape.root, -1, [DRAWN_LENGTH, height, depth]);
  drawSupport(sketch, shape.tip, 1, [DRAWN_LENGTH, height, depth]);
  if (shape.hasTipMass) {
    const centre = { position: [DRAWN_LENGTH, 0, 0] as const, motion: motions[motions.length - 1] };
    box(sketch, centre, [0.14, height + 0.12, depth + 0.04], PAINT.amplitude);
  }

  // Deflections are picked on the near edge and slopes on the far one.
  const far = Math.min(-depth / 2, depth / 2 - 0.25);
  const labelStep = [1, 2, 5].find((step) => elements / step <= 12) ?? 10;
  for (let node = 0; node <= elements; node++) {
    const x = (DRAWN_LENGTH * node) / elements;
    const motion = motions[node * cutsPerElement];
    const w = dofs.indexOf(`w${node}`);
    const r = dofs.indexOf(`r${node}`);
    if (w >= 0) sketch.anchor(w, { position: [x, 0, depth / 2], motion }, [0, -0.24, 0]);
    if (r >= 0) sketch.anchor(r, { position: [x, height / 2, far], motion }, [0, 0.24, 0]);
    if (node % labelStep !== 0 || (w < 0 && r < 0)) continue;
    sketch.label(String(node), { position: [x, height / 2 + 0.1, far], motion });
  }
  return sketch.finish({
    description: `A beam, ${shape.root} at the root and ${shape.tip} at the tip`,
    reach: 0.3,
    contactLift: 1,
    viewpoint: { azimuth: 24, elevation: 24 },
  });
}
