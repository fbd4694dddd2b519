/** Weibull's law, for a quantity that is bounded on one side. */
import { bisect } from "../bisect.ts";
import { meanOf } from "./sample.ts";

/** The logarithms of the least and the largest shape that is looked for. */
const LOG_SHAPES = [Math.log(0.02), Math.log(1e7)] as const;

/** By Stirling's series, after stepping up to where it holds to round-off. */
function logGamma(x: number): number {
  if (x < 20) return logGamma(x + 1) - Math.log(x);
  const series = 1 / (12 * x) - 1 / (360 * x ** 3) + 1 / (1260 * x ** 5) - 1 / (1680 * x ** 7);
  return (x - 0.5) * Math.log(x) - x + 0.5 * Math.log(2 * Math.PI) + series;
}

/** The k with Γ(1 + 2/k) / Γ(1 + 1/k)² = 1 + s², where s is the deviation over the mean. */
export function shapeOfVariation(variation: number): number {
  const excess = (logShape: number): number => {
    const inverse = Math.exp(-logShape);
    return Math.log1p(variation ** 2) - logGamma(1 + 2 * inverse) + 2 * logGamma(1 + inverse);
  };
  return Math.exp(bisect(excess, ...LOG_SHAPES));
}

/** Of F(x) = 1 − exp(−(x / scale)^shape), with the scale that gives this mean. */
export function weibullQuantile(mean: number, shape: number, probability: number): number {
  return mean * Math.exp(-logGamma(1 + 1 / shape)) * (-Math.log1p(-probability)) ** (1 / shape);
}

/** F(x) = exp(−((location − x) / scale)^shape): the limit law of the largest of bounded values. */
export interface LargestValueLaw {
  location: number;
  scale: number;
  shape: number;
}

export function probabilityBelow({ location, scale, shape }: LargestValueLaw, x: number): number {
  return Math.exp(-((Math.max(location - x, 0) / scale) ** shape));
}

export function valueAtProbability(law: LargestValueLaw, probability: number): number {
  return law.location - law.scale * (-Math.log(probability)) ** (1 / law.shape);
}

/**
 * Where the law of these ascending values ends; Infinity if they show no end. Its weighted moments
 * b_r = E[x F(x)^r] obey, with k = 1 / shape,
 *
 *     (3b₂ − b₀) / (2b₁ − b₀) = (1 − 3⁻ᵏ) / (1 − 2⁻ᵏ),   location = b₀ + (2b₁ − b₀) / (1 − 2⁻ᵏ).
 */
export function estimateLocation(sorted: readonly number[]): number {
  const last = sorted.length - 1;
  const b0 = meanOf(sorted);
  const b1 = meanOf(sorted.map((x, rank) => (x * rank) / last));
  const b2 = meanOf(sorted.map((x, rank) => (x * rank * (rank - 1)) / (last * (last - 1))));
  const ratio = (3 * b2 - b0) / (2 * b1 - b0);
  if (!(ratio < Math.log2(3))) return Infinity;
  const excess = (logK: number): number =>
    ratio - (1 - 3 ** -Math.exp(logK)) / (1 - 2 ** -Math.exp(logK));
  const k = Math.exp(bisect(excess, -LOG_SHAPES[1], -LOG_SHAPES[0]));
  // The moments know nothing of the largest value, and the law must leave room above it.
  const least = sorted[last] + (sorted[last] - sorted[0]) / Math.sqrt(sorted.length);
  return Math.max(b0 + (2 * b1 - b0) / (1 - 2 ** -k), least);
}

/** By maximum likelihood. Undefined unless the ascending values differ, and stay below `location`. */
export function fitLargestValues(
  sorted: readonly number[],
  location: number,
): LargestValueLaw | undefined {
  const [least, largest] = [sorted[0], sorted[sorted.length - 1]];
  if (!(least < largest && largest < location)) return undefined;
  // Measured against the widest gap, no power overflows.
  const logs = sorted.map((x) => Math.log((location - x) / (location - least)));
  const meanLog = meanOf(logs);
  const score = (logShape: number): number => {
    const shape = Math.exp(logShape);
    let [weights, weighted] = [0, 0];
    for (const log of logs) {
      const weight = Math.exp(shape * log);
      weights += weight;
      weighted += weight * log;
    }
    return weighted / weights - meanLog - 1 / shape;
  };
  const shape = Math.exp(bisect(score, ...LOG_SHAPES));
  const meanPower = meanOf(logs.map((log) => Math.exp(shape * log)));
  return { location, shape, scale: (location - least) * meanPower ** (1 / shape) };
}

/** Kolmogorov's distance: the largest gap between the law's probabilities and the sample's. */
export function distanceFrom(law: LargestValueLaw, sorted: readonly number[]): number {
  return sorted.reduce((widest, x, rank) => {
    const gap = probabilityBelow(law, x) - rank / sorted.length;
    return Math.max(widest, gap, 1 / sorted.length - gap);
  }, 0);
}
