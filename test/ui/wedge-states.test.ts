import { expect, test } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { pointInspector } from "../../src/index.ts";
import { isWedge, statePairs } from "../../src/ui/contacts/wedge-states.ts";
import { highestPoint, solve } from "../support/studies.ts";

test("a wedge's pairs of states tell the directions of slip apart", () => {
  const left = { state: ["slip", "slip", "stick", "slip"], force: [1, 1, 1, -1] };
  const right = { state: ["slip", "slip", "open", "stick"], force: [-2, -2, 0, 1] };
  expect(statePairs({ coordinates: [left, right] })).toEqual({
    states: ["inward", "stick", "outward", "open"],
    shares: [
      [0, 0.25, 0, 0],
      [0, 0, 0, 0.25],
      [0.5, 0, 0, 0],
      [0, 0, 0, 0],
    ],
  });
});

test("platforms that close on a wedge slip outwards on both faces together", async () => {
  const { study } = findExample("wedge-damper");
  const analysis = { kind: "prescribed-motion", from: 1e-2, to: 2e-2, frequency: 1 };
  const driven = { ...study, analysis: { ...analysis, motion: [{ share: 1 }, { share: 1 }] } };
  const [wedge] = pointInspector(driven)(highestPoint((await solve(driven)).points)).contacts;
  const { shares } = statePairs(wedge);
  expect(isWedge(wedge)).toBe(true);
  expect(Math.min(shares[0][0], shares[2][2])).toBeGreaterThan(0.4);
  expect(shares[0][2] + shares[2][0]).toBe(0);
});
