/**
 * A lumped wheel. The model has no geometry: the proportions are those of a compressor stage, and
 * each DOF is drawn along its blade's flap direction.
 */
import { blend, PAINT, STILL, type Drawing, type Motion } from "./drawing.ts";
import { section, Sketch, type Section, type Vertex } from "./sketch.ts";
import { drawNumbering, place, presentWheel } from "./wheel-axes.ts";
import { shares, type Vector } from "../../../numerics/space.ts";

export interface WheelShape {
  blades: number;
}

const RADIUS = { bore: 0.075, hub: 0.17, rim: 0.5, platform: 0.555, root: 0.575 };
const PARTS = ["disk", "platform", "tip"] as const;

/** The sizes that depend on the number of blades. */
interface Stage {
  blades: number;
  /** The angle from blade to blade. */
  pitch: number;
  chord: number;
  /** Half the axial width of the rim and the platforms. */
  halfWidth: number;
  /** The flap direction's angle from the circumference. Close blades flap axially, to stay apart. */
  flap: number;
}

function dofOf(blade: number, part: (typeof PARTS)[number]): number {
  return PARTS.length * blade + PARTS.indexOf(part);
}

function flapping({ flap }: Stage, dof: number, around: number): Motion {
  return [{ dof, vector: place(around, 0, Math.sin(flap), Math.cos(flap)) }];
}

/** Revolves an outline of (radius, axial position, motion) about the axis. */
function revolve(
  steps: number,
  outline: (around: number) => [number, number, Motion][],
): Section[] {
  return Array.from({ length: steps }, (_, step) => {
    const around = (2 * Math.PI * step) / steps;
    return outline(around).map(([radius, axial, motion]) => ({
      position: place(around, radius, axial),
      motion,
    }));
  });
}

function drawHub(sketch: Sketch, { halfWidth }: Stage): void {
  const end = halfWidth + 0.04;
  const hub = revolve(36, () => [
    [RADIUS.bore, -end, STILL],
    [RADIUS.bore, end, STILL],
    [RADIUS.hub - 0.02, end, STILL],
    [RADIUS.hub, end - 0.02, STILL],
    [RADIUS.hub, -end, STILL],
  ]);
  sketch.loft(hub, PAINT.metal, { sharp: true, ring: true });
}

/** The rim follows the disk's DOFs from blade to blade, and the web eases to rest at the hub. */
function drawDisk(sketch: Sketch, stage: Stage): void {
  const { blades, pitch, halfWidth } = stage;
  const steps = blades * Math.ceil(60 / blades);
  const disk = revolve(steps, (around) => {
    const blade = Math.floor(around / pitch + 1e-9);
    const rim = blend(
      flapping(stage, dofOf(blade, "disk"), around),
      flapping(stage, dofOf((blade + 1) % blades, "disk"), around),
      Math.max(around / pitch - blade, 0),
    );
    const face: [number, number, Motion][] = [
      [RADIUS.hub - 0.01, 0.8 * halfWidth, STILL],
      [RADIUS.rim - 0.11, 0.3 * halfWidth, blend(STILL, rim, 0.6)],
      [RADIUS.rim - 0.06, halfWidth, rim],
      [RADIUS.rim, halfWidth, rim],
    ];
    const back = face.map(([radius, axial, motion]): (typeof face)[0] => [radius, -axial, motion]);
    return [...face, ...back.reverse()];
  });
  sketch.loft(disk, PAINT.amplitude, { sharp: true, ring: true });
}

/** A twisted, cambered and tapered section of blade 1, at a share of the span. */
function aerofoil(stage: Stage, span: number, stations: number): Vector[] {
  const radius = RADIUS.root + (1 - RADIUS.root) * span;
  const chord = stage.chord * (1 - 0.12 * span);
  const stagger = 0.45 + 0.6 * span;
  const camber = 0.16 - 0.1 * span;
  const thickness = Math.min(0.13, (0.4 * stage.pitch * RADIUS.root) / chord) * (1 - 0.55 * span);
  const surface = (share: number, side: number): Vector => {
    const x = (1 - Math.cos(Math.PI * share)) / 2;
    // √x (1 − x) has a round nose and a sharp tail, and peaks at 0.385.
    const y = 4 * camber * x * (1 - x) + (side * thickness * Math.sqrt(x) * (1 - x)) / 0.77;
    const along = chord * (0.5 - x);
    const off = chord * (y - 0.6 * camber);
    const axial = along * Math.cos(stagger) - off * Math.sin(stagger);
    return place(0, radius, axial, along * Math.sin(stagger) + off * Math.cos(stagger));
  };
  const nodes = shares(stations);
  return [
    ...nodes.map((share) => surface(share, 1)),
    ...nodes.slice(1, -1).map((share) => surface(1 - share, -1)),
  ];
}

interface Cut {
  outline: Vector[];
  /** The tip's share in its motion. */
  bending: number;
}

/** The more blades, the fewer pixels each has, and the coarser it is. */
function aerofoilCuts(stage: Stage): Cut[] {
  const [spans, stations] = stage.blades <= 40 ? [7, 6] : stage.blades <= 120 ? [4, 4] : [3, 2];
  return shares(spans).map((span) => ({
    outline: aerofoil(stage, span, stations),
    // The deflection of a cantilever under a load at its tip.
    bending: (span ** 2 * (3 - span)) / 2,
  }));
}

function drawBlade(sketch: Sketch, stage: Stage, cuts: readonly Cut[], blade: number): void {
  const { pitch, halfWidth } = stage;
  const around = blade * pitch;
  const [disk, platform, tip] = PARTS.map((part) => flapping(stage, dofOf(blade, part), around));
  const slab = (radius: number, halfAngle: number, half: number, motion: Motion): Section =>
    section(
      [
        place(around - halfAngle, radius, -half),
        place(around + halfAngle, radius, -half),
        place(around + halfAngle, radius, half),
        place(around - halfAngle, radius, half),
      ],
      motion,
    );

  const platformAngle = Math.min(0.44 * pitch, 0.2);
  const neck = [
    slab(RADIUS.rim - 0.01, 0.45 * platformAngle, 0.85 * halfWidth, disk),
    slab(RADIUS.platform, 0.45 * platformAngle, 0.85 * halfWidth, platform),
  ];
  sketch.loft(neck, PAINT.amplitude, { sharp: true });
  // The flat top is a chord of the circle, so its corners stand higher than the aerofoil's root.
  const deck = [RADIUS.platform, RADIUS.root].map((radius) =>
    slab(radius / Math.cos(platformAngle), platformAngle, 1.08 * halfWidth, platform),
  );
  sketch.loft(deck, PAINT.amplitude, { sharp: true });

  const sections = cuts.map(({ outline, bending }) => {
    const turned = outline.map((point) => place(around, point[1], point[2], point[0]));
    return section(turned, blend(platform, tip, bending));
  });
  sketch.loft(sections, PAINT.amplitude);

  const anchors: Vertex[] = [
    { position: place(around, RADIUS.rim - 0.05, halfWidth), motion: disk },
    { position: place(around, RADIUS.root, 1.08 * halfWidth), motion: platform },
    { position: place(around, 1, 0), motion: tip },
  ];
  anchors.forEach((anchor, part) =>
    sketch.anchor(dofOf(blade, PARTS[part]), anchor, place(around, 0.02, 0.09)),
  );
}

export function drawWheel({ blades }: WheelShape): Drawing {
  const pitch = (2 * Math.PI) / blades;
  const chord = Math.min(Math.max(1.4 * pitch * RADIUS.root, 0.05), 0.26);
  const stage = {
    blades,
    pitch,
    chord,
    halfWidth: Math.max(0.45 * chord, 0.04),
    flap: Math.acos(Math.min(0.85, 4 * pitch)),
  };
  const sketch = new Sketch(
    Array.from({ length: blades }, (_, blade) => PARTS.map((part) => `${part}${blade + 1}`)).flat(),
  );
  drawHub(sketch, stage);
  drawDisk(sketch, stage);
  const cuts = aerofoilCuts(stage);
  for (let blade = 0; blade < blades; blade++) drawBlade(sketch, stage, cuts, blade);
  drawNumbering(sketch, blades);
  return sketch.finish(presentWheel(blades));
}
