/**
 * Ritz functions on one sector of an annular Mindlin plate that is clamped at its bore.
 *
 * At the height z it moves outwards, around and along the shaft by (u + z α, v + z β, w). Each of
 * the five fields is a sum of products: continuous polynomials in r over each band of one thickness,
 * times polynomials in θ. Those of β are divided by r, so that the plate can bend without shear
 * (β = −∂w/r∂θ) and does not lock when it is thin.
 */
import { legendre } from "../../numerics/quadrature.ts";
import type { Combination } from "../beam/motion.ts";

export interface Band {
  from: number;
  to: number;
  thickness: number;
  /** Of w in r. */
  degree: number;
}

export interface Plate {
  /** From the bore outwards. */
  bands: readonly Band[];
  /** The sector spans half of this angle to each side of the x axis. */
  pitch: number;
  /** Of all fields in θ: 3 or more. */
  degree: number;
}

/** A field's value, with its derivatives ∂/∂r and ∂/r∂θ. */
export interface Field {
  value: Combination;
  outward: Combination;
  around: Combination;
}

export type FieldName = "u" | "v" | "w" | "alpha" | "beta";

/** By how much each field's degree in r lies below that of w. */
const LOWER_DEGREE: Record<FieldName, number> = { u: 1, v: 1, w: 0, alpha: 1, beta: 0 };

interface Shape {
  index: number;
  value: number;
  slope: number;
}

/** The functions that are not zero at a radius. A band's outer edge comes after its bubbles. */
export function radialShapes(bands: readonly Band[], name: FieldName, radius: number): Shape[] {
  const band = bands.findLastIndex(({ from }, index) => index === 0 || from <= radius);
  const first = radialCount(bands.slice(0, band), name);
  const degree = radialCount([bands[band]], name);
  const half = (bands[band].to - bands[band].from) / 2;
  const x = (radius - bands[band].from) / half - 1;
  const shapes = [{ index: first + degree - 1, value: (1 + x) / 2, slope: 0.5 / half }];
  if (band > 0) shapes.push({ index: first - 1, value: (1 - x) / 2, slope: -0.5 / half });
  for (let bubble = 0; bubble < degree - 1; bubble++) {
    const [high, low] = [legendre(bubble + 2, x), legendre(bubble, x)];
    const [value, slope] = [high.value - low.value, (high.slope - low.slope) / half];
    shapes.push({ index: first + bubble, value, slope });
  }
  return shapes;
}

export function radialCount(bands: readonly Band[], name: FieldName): number {
  return bands.reduce((sum, { degree }) => sum + degree - LOWER_DEGREE[name], 0);
}

/**
 * From the near edge at x = −1, through the inner functions, to the far edge. Only two inner ones
 * have a value or a slope in the middle, so a blade there needs nothing of the next sector.
 */
function angularShapes(degree: number, x: number): Shape[] {
  const edge = (side: number, index: number): Shape => ({
    index,
    value: (x ** 2 + side * x ** 3) / 2,
    slope: x + 1.5 * side * x ** 2,
  });
  const inner = Array.from({ length: degree - 1 }, (_, power) => ({
    index: power + 1,
    value: x ** power * (1 - x ** 2),
    slope: (power && power * x ** (power - 1)) - (power + 2) * x ** (power + 1),
  }));
  return [edge(-1, 0), ...inner, edge(1, degree)];
}

const NAMES = Object.keys(LOWER_DEGREE) as FieldName[];

const countOf = ({ bands }: Plate, names: readonly FieldName[]): number =>
  names.reduce((sum, name) => sum + radialCount(bands, name), 0);

/** The coordinates of one edge, which are the sector's first. */
export function edgeCount(plate: Plate): number {
  return countOf(plate, NAMES);
}

export function ownCount(plate: Plate): number {
  return plate.degree * edgeCount(plate);
}

/** `farEdge` is the first coordinate of the next sector. */
export function fieldsAt(
  plate: Plate,
  farEdge: number,
  radius: number,
  angle: number,
): Record<FieldName, Field> {
  const halfPitch = plate.pitch / 2;
  const angular = angularShapes(plate.degree, angle / halfPitch);
  const edge = edgeCount(plate);
  const fieldOf = (name: FieldName): Field => {
    const first = countOf(plate, NAMES.slice(0, NAMES.indexOf(name)));
    const scale = name === "beta" ? plate.bands[0].to / radius : 1;
    const scaleSlope = name === "beta" ? -scale / radius : 0;
    const field: Field = { value: [], outward: [], around: [] };
    for (const { index, value, slope } of radialShapes(plate.bands, name, radius)) {
      for (const turn of angular) {
        const at = first + index + (turn.index === plate.degree ? farEdge : turn.index * edge);
        field.value.push([at, scale * value * turn.value]);
        field.outward.push([at, (scale * slope + scaleSlope * value) * turn.value]);
        field.around.push([at, (scale * value * turn.slope) / (halfPitch * radius)]);
      }
    }
    return field;
  };
  const [u, v, w, alpha, beta] = NAMES.map(fieldOf);
  return { u, v, w, alpha, beta };
}
