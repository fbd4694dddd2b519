/** Gauss–Legendre quadrature, and the polynomials that it rests on. */

export interface QuadraturePoint {
  at: number;
  weight: number;
}

/** From Tricomi's first guess, each step of Newton's method doubles the digits of a root. */
const NEWTON_STEPS = 6;

/** The Legendre polynomial Pₙ(x) and its slope, by Bonnet's recursion. */
export function legendre(degree: number, x: number): { value: number; slope: number } {
  let [previous, value, slope] = [0, 1, 0];
  for (let n = 0; n < degree; n++) {
    slope = (n + 1) * value + x * slope;
    [previous, value] = [value, ((2 * n + 1) * x * value - n * previous) / (n + 1)];
  }
  return { value, slope };
}

/** Integrates polynomials of degree 2 × count − 1 exactly. */
export function gaussPoints(count: number, from: number, to: number): QuadraturePoint[] {
  return Array.from({ length: count }, (_, index) => {
    let root = -Math.cos((Math.PI * (index + 0.75)) / (count + 0.5));
    for (let step = 0; step < NEWTON_STEPS; step++) {
      const { value, slope } = legendre(count, root);
      root -= value / slope;
    }
    return {
      at: from + ((to - from) * (root + 1)) / 2,
      weight: (to - from) / ((1 - root ** 2) * legendre(count, root).slope ** 2),
    };
  });
}
