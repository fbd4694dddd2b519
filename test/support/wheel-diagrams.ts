import { findExample } from "../../src/examples/examples.ts";
import { parseStudy } from "../../src/index.ts";
import { keepSector } from "../../src/model/wheel/sector-cache.ts";
import { sectorKey } from "../../src/model/wheel/sector-key.ts";
import { Matrix } from "../../src/numerics/matrix.ts";

/** An example with another analysis, and changes to its wheel and to the rest. */
export function variant(name, analysis, structure = {}, rest = {}) {
  const { study } = findExample(name);
  return { ...study, structure: { ...study.structure, ...structure }, analysis, ...rest };
}

export const pointsOf = ({ curves }) => curves.flatMap(({ points }) => points);

export const crossingsOf = ({ curves }) => curves.find(({ name }) => name === "Crossings").points;

/**
 * A study of six unit masses on isotropic springs of ω₀ rad/s, which stiff links join into one
 * rigid ring. Its sector takes the place of that of a beam wheel of a density that no other has.
 */
export function whirlingRing(omega0, analysis, structure = {}) {
  const blades = 6;
  const material = { youngsModulus: 210e9, poissonRatio: 0.3, density: omega0 };
  const changes = { blades, material, reduction: { method: "none" }, ...structure };
  const study = parseStudy(variant("campbell", analysis, changes));
  const [cos, sin] = [Math.cos((2 * Math.PI) / blades), Math.sin((2 * Math.PI) / blades)];
  const links = [
    [1, 0, -cos, sin],
    [0, 1, -sin, -cos],
  ];
  const own = (value) => Matrix.build(4, 4, (i, j) => (i === j && i < 2 ? value : 0));
  const linked = (i, j) => 1e4 * links.reduce((sum, link) => sum + link[i] * link[j], 0);
  // The wheel turns about −z, so 2 Ω × v is 2Ω (v_y, −v_x).
  const gyroscopic = new Matrix(4, 4);
  gyroscopic.set(0, 1, 2);
  gyroscopic.set(1, 0, -2);
  keepSector(sectorKey(study.structure), {
    size: 2,
    frontier: 2,
    mass: own(1),
    stiffness: Matrix.build(4, 4, (i, j) => omega0 ** 2 * (own(1).get(i, j) + linked(i, j))),
    spinStiffness: own(-1),
    gyroscopic,
    bladeStiffness: new Matrix(2, 2),
    bladeCoordinates: [0, 1],
    dofs: new Map([
      ["tip.radial", [[0, 1]]],
      ["tip.tangential", [[1, 1]]],
    ]),
  });
  return study;
}
