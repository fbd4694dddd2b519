import { expect, test } from "vitest";
import { examples } from "../../src/examples/examples.ts";
import { solve } from "../support/studies.ts";

test.each(examples)("$name completes with no warning but its own", async ({ study, warning }) => {
  // A parameter study takes too long here, and its own tests run it.
  const { warnings, points } = await solve({ ...study, parameterStudy: undefined });
  expect(warnings).toEqual(warning ? [expect.stringContaining(warning)] : []);
  expect(points.length).toBeGreaterThan(1);
});

test("no two examples share a name", () => {
  expect(new Set(examples.map(({ name }) => name)).size).toBe(examples.length);
});
