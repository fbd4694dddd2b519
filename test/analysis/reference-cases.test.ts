import { expect, test } from "vitest";
import { pointInspector } from "../../src/index.ts";
import { compareResults, CURVE_LIMITS } from "../support/compare-curves.ts";
import { referenceNames, referenceResult, referenceStudy } from "../support/reference-cases.ts";
import { expectRelative, highestPoint, solve } from "../support/studies.ts";

// test/fixtures/reference/README.md credits the tools that computed each expected result.
test.each(referenceNames)("%s matches its reference and balances its energy", async (name) => {
  const study = referenceStudy(name);
  const result = await solve(study);
  const errors = Object.entries(compareResults(referenceResult(name), result));
  expect(errors.length).toBeGreaterThan(0);
  for (const [key, error] of errors) expect(error, key).toBeLessThan(CURVE_LIMITS[key]);

  if (study.analysis.kind !== "frequency-response") return;
  expect(result.warnings).toEqual([]);
  const inspect = pointInspector(study);
  const sample = result.points.filter((_, index) => index % 25 === 0);
  for (const point of [highestPoint(result.points), ...sample]) {
    const { input, structure, contacts } = inspect(point).energy;
    expectRelative(structure + contacts, input, 1e-6);
  }
});
