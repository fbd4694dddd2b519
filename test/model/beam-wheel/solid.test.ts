import { expect, test } from "vitest";
import { structureSchema } from "../../../src/model/structures.ts";
import { buildSector } from "../../../src/model/wheel/sector-of.ts";
import { finish } from "../../../src/numerics/work.ts";
import { changed, deflection, errorOf, frequencies, sectorWith, valueOf } from "./support.ts";

test("a twisted blade at speed agrees with the solid wheel, but for its rigid platform", () => {
  const shared = {
    aerofoil: { length: 0.16, staggerDeg: 0, twistDeg: 40 },
    disk: { thickness: 0.042, rimThickness: 0.042 },
  };
  const platform = { neckLength: 0.02, neckThickness: 0.008, thickness: 0.004, width: 0.048 };
  const beam = sectorWith({ ...shared, platform: { ...platform, neckWidth: 0.04 } });
  const flatSided = changed({ ...shared, aerofoil: { ...shared.aerofoil, edgeThickness: 1 } });
  const solid = finish(
    buildSector(structureSchema.parse({ ...flatSided, kind: "solid-wheel", platform })),
  );

  const [ours, theirs] = [beam, solid].map((sector) => frequencies(sector, { speed: 800 }));
  for (let mode = 0; mode < 5; mode++) expect(errorOf(ours[mode], theirs[mode])).toBeLessThan(0.05);
  const stretch = (sector) =>
    valueOf(sector, "tip.radial", deflection(sector, sector.centrifugalLoad));
  expect(errorOf(stretch(beam), stretch(solid))).toBeLessThan(0.05);
});
