/** The arithmetic-geometric mean doubles its digits in each step, even from a ratio of 1e-100. */
const STEPS = 12;

/**
 * The complete elliptic integrals K(m) and D(m) = (K − E) / m, for m = 1 − ratio², by Gauss's
 * arithmetic-geometric mean. No step subtracts near-equal numbers, so D holds for a circle too.
 */
export function ellipticIntegrals(ratio: number): { k: number; d: number } {
  const m = 1 - ratio ** 2;
  let [arithmetic, geometric] = [1, ratio];
  /** cₙ² / m, where cₙ is half the difference of the two means a step earlier. */
  let spread = 1;
  let sum = 0.5;
  for (let step = 0; step < STEPS && m * spread > Number.EPSILON ** 2; step++) {
    [arithmetic, geometric] = [(arithmetic + geometric) / 2, Math.sqrt(arithmetic * geometric)];
    spread = (m * spread ** 2) / (16 * arithmetic ** 2);
    sum += 2 ** step * spread;
  }
  const k = Math.PI / (2 * arithmetic);
  return { k, d: k * sum };
}
