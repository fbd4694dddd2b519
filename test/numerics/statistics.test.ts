import { expect, test } from "vitest";
import { seededRandom } from "../../src/numerics/random.ts";
import { estimateMean, estimateQuantile, histogram } from "../../src/numerics/statistics/sample.ts";
import {
  distanceFrom,
  fitLargestValues,
  shapeOfVariation,
  weibullQuantile,
  estimateLocation,
} from "../../src/numerics/statistics/weibull.ts";

const ranks = (count) => Array.from({ length: count }, (_, i) => i + 1);

test("the mean's interval has Student's width", () => {
  expect(estimateMean([-1, 1]).high).toBeCloseTo(Math.tan(0.475 * Math.PI), 8);
  expect(estimateMean([-1, 0, 1]).high * Math.sqrt(3)).toBeCloseTo(4.302653, 5);
  expect((estimateMean(ranks(10)).high - 5.5) / Math.sqrt(11 / 12)).toBeCloseTo(2.262157, 5);
});

test("a quantile is bounded by the binomial's ranks, where the sample has them", () => {
  expect(estimateQuantile(ranks(100), 0.5)).toEqual({ value: 50.5, low: 40, high: 61 });
  // 0.95ⁿ falls below 2.5% at n = 72.
  expect(estimateQuantile(ranks(71), 0.95).high).toBeUndefined();
  expect(estimateQuantile(ranks(72), 0.95).high).toBe(72);
  expect(estimateQuantile(ranks(999), 0.999)).toBeUndefined();
});

test("the intervals cover an exponential law's mean and 95th percentile", () => {
  const random = seededRandom(1);
  const samples = ranks(600).map(() =>
    ranks(200)
      .map(() => -Math.log1p(-random()))
      .sort((a, b) => a - b),
  );
  const coverage = (estimate, truth) =>
    samples.map(estimate).filter(({ low, high }) => low < truth && truth < high).length / 600;
  expect(Math.abs(coverage(estimateMean, 1) - 0.95)).toBeLessThan(0.03);
  const ofQuantile = coverage((sorted) => estimateQuantile(sorted, 0.95), Math.log(20));
  expect(ofQuantile).toBeGreaterThan(0.94);
  expect(ofQuantile).toBeLessThan(0.99);
});

test("even values fill a histogram evenly", () => {
  expect(histogram(ranks(8)).map(({ count }) => count)).toEqual([2, 2, 2, 2]);
});

test("Weibull's law has Sextro's shapes, and Rayleigh's median", () => {
  expect(shapeOfVariation(1)).toBeCloseTo(1, 9);
  expect(shapeOfVariation(0.52272)).toBeCloseTo(2, 4);
  expect(weibullQuantile(Math.sqrt(Math.PI) / 2, 2, 0.5)).toBeCloseTo(Math.sqrt(Math.LN2), 10);
});

test("the fit recovers a law of largest values, and its distance tells another law apart", () => {
  const sorted = ranks(2000).map((i) => 3 - 1.5 * (-Math.log((i - 0.5) / 2000)) ** (1 / 8));
  const law = fitLargestValues(sorted, 3);
  expect(law.shape).toBeCloseTo(8, 1);
  expect(law.scale).toBeCloseTo(1.5, 3);
  expect(distanceFrom(law, sorted)).toBeLessThan(0.001);
  expect(distanceFrom({ ...law, shape: 4 }, sorted)).toBeGreaterThan(0.1);
  expect(fitLargestValues(sorted, 2)).toBeUndefined();
});

test.each([2, 4, 8])("the end of a law of shape %i is found from its values", (shape) => {
  const values = Array.from(
    { length: 4000 },
    (_, i) => 1.5 - 0.3 * (-Math.log((i + 0.5) / 4000)) ** (1 / shape),
  );
  expect(estimateLocation(values)).toBeCloseTo(1.5, 1);
});

test("values with an exponential tail show no end", () => {
  const values = Array.from({ length: 400 }, (_, i) => -Math.log(1 - (i + 0.5) / 400));
  expect(estimateLocation(values)).toBe(Infinity);
});
