/** Blocks that slide along x on a floor, joined by coil springs and dashpots. */
import { PAINT, STILL, type Drawing } from "./drawing.ts";
import { layOutMasses, type Cell } from "./mass-layout.ts";
import { Sketch, type Vertex } from "./sketch.ts";
import { box, coil, dashpot, rod } from "./solids.ts";
import { moved, scaled, type Vector } from "../../../numerics/space.ts";

export interface Link {
  kind: "spring" | "dashpot";
  from: number;
  /** Undefined at the ground. */
  to: number | undefined;
}

export interface MassesShape {
  masses: readonly { name: string; massless: boolean }[];
  links: readonly Link[];
}

const PITCH = { column: 2.6, row: 2.1 };
const BLOCK: Vector = [1, 0.8, 1.1];
/** A massless node is a thin plate. */
const PLATE: Vector = [0.08, 0.6, 1.1];
const FLOOR = -BLOCK[1] / 2 - 0.02;
/** From a block's centre to a wall. */
const WALL = 2;
/** With more links than this, a coil would be a few pixels wide, and each is a plain rod. */
const MOST_COILS = 48;
/** A name would hide a smaller block, and lies on the floor in front of it. */
const MOST_NAMED_ON_FACE = 4;

interface Block extends Vertex {
  cell: Cell;
  size: Vector;
}

/** Where a bundle of parallel links starts and ends, and the width over which they spread. */
interface Route {
  ends: [Vertex, Vertex];
  spread: Vector;
}

function offset({ position, motion }: Vertex, step: Vector): Vertex {
  return { position: moved(position, step), motion };
}

function face(block: Block, side: number): Vertex {
  return offset(block, [(side * block.size[0]) / 2, 0, 0]);
}

function routeBetween(sketch: Sketch, from: Block, to: Block): Route {
  const side = Math.sign(to.cell.column - from.cell.column);
  if (side !== 0) return { ends: [face(from, side), face(to, -side)], spread: [0, 0, BLOCK[2]] };
  // Within a column the links pass overhead, from bracket to bracket, clear of any block between.
  const towards = Math.sign(to.cell.row - from.cell.row);
  const bracket = (block: Block, sense: number): Vertex => {
    const top = offset(block, [0, block.size[1] / 2 + 0.2, 0.3 * sense]);
    box(sketch, top, [0.7, 0.4, 0.06], PAINT.metal);
    return top;
  };
  return { ends: [bracket(from, towards), bracket(to, -towards)], spread: [0.7, 0, 0] };
}

/** To a wall on a free side or, between two neighbours, along a lane in front to a post. */
function routeToGround(sketch: Sketch, block: Block, isFree: (cell: Cell) => boolean): Route {
  const { column, row } = block.cell;
  const side = [-1, 1].find((step) => isFree({ column: column + step, row }));
  const fixed = (step: Vector): Vertex => ({ ...offset(block, step), motion: STILL });
  if (side !== undefined) {
    box(sketch, fixed([side * (WALL + 0.1), 0.1, 0]), [0.2, 1.04, 1.5], PAINT.ground);
    return { ends: [fixed([side * WALL, 0, 0]), face(block, side)], spread: [0, 0, BLOCK[2]] };
  }
  const lane = PITCH.row / 2;
  box(sketch, offset(block, [0, 0, lane - 0.15]), [0.06, 0.7, 0.75], PAINT.metal);
  box(sketch, fixed([-1.6, 0, lane]), [0.2, 0.84, 0.5], PAINT.ground);
  return { ends: [fixed([-1.5, 0, lane]), offset(block, [0, 0, lane])], spread: [0, 0.7, 0] };
}

function drawBundle(sketch: Sketch, route: Route, links: readonly Link[], plain: boolean): void {
  const radius = Math.min(0.22, (0.4 * Math.hypot(...route.spread)) / links.length);
  links.forEach(({ kind }, place) => {
    const step = scaled(route.spread, 0.5 - (place + 0.5) / links.length);
    const [from, to] = route.ends.map((end) => offset(end, step));
    if (plain) rod(sketch, from, to, 0.3 * radius, 3);
    else if (kind === "spring") coil(sketch, from, to, radius);
    else dashpot(sketch, from, to, 0.6 * radius);
  });
}

function bundlesOf(links: readonly Link[]): Link[][] {
  const bundles = new Map<string, Link[]>();
  for (const link of links) {
    const ends = [link.from, link.to].sort().join();
    bundles.set(ends, [...(bundles.get(ends) ?? []), link]);
  }
  return [...bundles.values()];
}

export function drawMasses({ masses, links }: MassesShape): Drawing {
  const sketch = new Sketch(masses.map(({ name }) => name));
  const cells = layOutMasses(masses.length, links);
  const blocks = cells.map((cell, dof): Block => ({
    cell,
    size: masses[dof].massless ? PLATE : BLOCK,
    position: [cell.column * PITCH.column, 0, cell.row * PITCH.row],
    motion: [{ dof, vector: [1, 0, 0] }],
  }));
  blocks.forEach((block, dof) => {
    box(sketch, block, block.size, PAINT.amplitude);
    sketch.anchor(dof, offset(block, [0, block.size[1] / 2, 0]), [0, 0.75, 0]);
    const fits = masses.length <= MOST_NAMED_ON_FACE;
    const step: Vector = fits ? [0, -0.1, BLOCK[2] / 2] : [0, FLOOR, 0.55 * PITCH.row];
    sketch.label(masses[dof].name, offset(block, step), fits);
  });

  const taken = new Set(cells.map(({ column, row }) => `${column},${row}`));
  const isFree = ({ column, row }: Cell): boolean => !taken.has(`${column},${row}`);
  const reaches = blocks.flatMap(({ position: [x] }) => [x - 1.1, x + 1.1]);
  for (const bundle of bundlesOf(links)) {
    const { from, to } = bundle[0];
    const route =
      to === undefined
        ? routeToGround(sketch, blocks[from], isFree)
        : routeBetween(sketch, blocks[from], blocks[to]);
    drawBundle(sketch, route, bundle, links.length > MOST_COILS);
    if (to === undefined) reaches.push(...[-0.2, 0.2].map((x) => route.ends[0].position[0] + x));
  }

  const left = Math.min(...reaches);
  const right = Math.max(...reaches);
  const front = Math.max(...blocks.map(({ position }) => position[2]));
  const floor: Vertex = { position: [(left + right) / 2, FLOOR - 0.05, front / 2], motion: STILL };
  box(sketch, floor, [right - left, 0.1, front + PITCH.row + 0.5], PAINT.ground);
  return sketch.finish({
    description: masses.length === 1 ? "One mass" : `${masses.length} masses`,
    reach: 0.35,
    contactLift: 0.4,
    viewpoint: { azimuth: 14, elevation: front > 0 ? 46 : 32 },
  });
}
