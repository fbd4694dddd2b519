/** Gives each mass a cell of a grid, so that springs mostly join neighbouring columns. */

export interface Cell {
  column: number;
  row: number;
}

/** A longer chain winds back and forth, or it would be drawn as a hair. */
const LONGEST_STRAIGHT = 8;

/** The masses joined to `start`, by their distance from it in springs. */
function layersFrom(
  start: number,
  neighbours: readonly Set<number>[],
  seen: Set<number>,
): number[][] {
  const layers: number[][] = [];
  seen.add(start);
  for (let layer = [start]; layer.length > 0;) {
    layers.push(layer);
    layer = [...new Set(layer.flatMap((mass) => [...neighbours[mass]]))].filter(
      (mass) => !seen.has(mass),
    );
    for (const mass of layer) seen.add(mass);
  }
  return layers;
}

/** The cells of one group of joined masses, from row 0 and column 0. */
function arrange(layers: readonly number[][]): Map<number, Cell> {
  const thickness = Math.max(...layers.map(({ length }) => length));
  const width = Math.max(LONGEST_STRAIGHT, Math.ceil(Math.sqrt(layers.length * thickness)));
  const cells = new Map<number, Cell>();
  layers.forEach((layer, depth) => {
    const band = Math.floor(depth / width);
    const column = band % 2 === 0 ? depth % width : width - 1 - (depth % width);
    const firstRow = band * thickness + Math.floor((thickness - layer.length) / 2);
    layer.forEach((mass, place) => cells.set(mass, { column, row: firstRow + place }));
  });
  return cells;
}

/** A link's second end is undefined at the ground. */
export function layOutMasses(
  count: number,
  links: readonly { from: number; to: number | undefined }[],
): Cell[] {
  const neighbours = Array.from({ length: count }, () => new Set<number>());
  const grounded = new Set<number>();
  for (const { from, to } of links) {
    if (to === undefined) {
      grounded.add(from);
    } else {
      neighbours[from].add(to);
      neighbours[to].add(from);
    }
  }
  // A group starts from a loose end, and of those from one at the ground.
  const rank = (mass: number): number =>
    2 * Math.max(neighbours[mass].size, 1) - Number(grounded.has(mass));
  const seen = new Set<number>();
  const groups = [...neighbours.keys()]
    .sort((a, b) => rank(a) - rank(b))
    .flatMap((mass) => (seen.has(mass) ? [] : [arrange(layersFrom(mass, neighbours, seen))]));

  // Groups stand one behind another, and a new stack starts beside a deep one.
  const deepest = Math.max(LONGEST_STRAIGHT, Math.ceil(2 * Math.sqrt(count)));
  const cells = new Array<Cell>(count);
  let corner: Cell = { column: 0, row: 0 };
  let lastColumn = 0;
  for (const group of groups) {
    if (corner.row >= deepest) corner = { column: lastColumn + 2, row: 0 };
    let lastRow = 0;
    for (const [mass, { column, row }] of group) {
      cells[mass] = { column: corner.column + column, row: corner.row + row };
      lastColumn = Math.max(lastColumn, cells[mass].column);
      lastRow = Math.max(lastRow, cells[mass].row);
    }
    corner = { ...corner, row: lastRow + 1 };
  }
  return cells;
}
