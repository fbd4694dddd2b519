import { expect } from "vitest";
import { pointInspector } from "../../src/index.ts";
import { expectRelative, solve } from "./studies.ts";

export const withStructure = (study, changes) => ({
  ...study,
  structure: { ...study.structure, ...changes },
});

const phasors = ({ dofs }) =>
  dofs.flatMap(({ harmonics }) =>
    harmonics.flatMap(({ amplitude, phaseDeg }) =>
      [Math.cos, Math.sin].map((part) => amplitude * part((phaseDeg * Math.PI) / 180)),
    ),
  );

/** At the end of the range, a tuned study moves on one sector as it does whole, with `changes`. */
export async function expectSameMotion(study, changes, tolerance = 1e-7) {
  const [sector, whole] = await Promise.all(
    [study, withStructure(study, changes)].map(async (each) => {
      const point = (await solve(each)).points.at(-1);
      return { ...pointInspector(each)(point), outputs: point.outputs };
    }),
  );
  expect([Boolean(sector.wave), Boolean(whole.wave)]).toEqual([true, false]);
  const [a, b] = [sector, whole].map(phasors);
  const largest = Math.max(...a.map(Math.abs));
  expect(Math.max(...a.map((entry, i) => Math.abs(entry - b[i])))).toBeLessThan(
    tolerance * largest,
  );
  for (const [name, { peak }] of Object.entries(whole.outputs)) {
    expect(Math.abs(sector.outputs[name].peak - peak)).toBeLessThan(tolerance * largest);
  }
  expectRelative(sector.energy.input, whole.energy.input, 100 * tolerance);
  expectRelative(sector.energy.structure + sector.energy.contacts, sector.energy.input, 1e-5);
  return { sector, whole };
}
