import { expect, test } from "vitest";
import {
  assembleNodalMass,
  assembleStiffness,
  assembleStressRecovery,
  assembleStressStiffness,
} from "../../src/fem/assemble.ts";
import { factorStiffness } from "../../src/fem/craig-bampton.ts";
import { cyclicTie } from "../../src/fem/cyclic-tie.ts";
import {
  centrifugalLoad,
  gyroscopicMatrix,
  massMatrix,
  spinStiffnessMatrix,
} from "../../src/fem/inertia.ts";
import { BRICK_CORNERS, dofsOf, MeshError, outerFaces } from "../../src/fem/mesh.ts";
import { Matrix } from "../../src/numerics/matrix.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { turnedAboutZ } from "../../src/numerics/space.ts";
import {
  applySparse,
  congruence,
  sparseSum,
  transposed,
} from "../../src/numerics/sparse/algebra.ts";
import { lowestModes } from "../../src/numerics/sparse/lanczos.ts";
import { project } from "../../src/numerics/sparse/long-vectors.ts";
import { solveSparse } from "../../src/numerics/sparse/sparse-cholesky.ts";
import type { SparseMatrix } from "../../src/numerics/sparse/sparse-matrix.ts";
import { finish } from "../../src/numerics/work.ts";

type Place = (u: number, v: number, w: number) => readonly number[];

/** A block of bricks, placed by three shares from 0 to 1. */
function block([nu, nv, nw]: number[], place: Place) {
  const range = (count: number) => [...Array(count).keys()];
  const cells = (extra: number) =>
    range(nu + extra).flatMap((i) =>
      range(nv + extra).flatMap((j) => range(nw + extra).map((k) => [i, j, k])),
    );
  const shares = cells(1).map(([i, j, k]) => [i / nu, j / nv, k / nw] as const);
  const elements = cells(0).map((cell) =>
    BRICK_CORNERS.map((signs) => {
      const [i, j, k] = cell.map((index, axis) => index + (signs[axis] + 1) / 2);
      return (i * (nv + 1) + j) * (nw + 1) + k;
    }),
  );
  const positions = Float64Array.from(shares.flatMap((share) => place(...share)));
  const where = (holds: (u: number, v: number, w: number) => boolean) =>
    range(shares.length).filter((node) => holds(...shares[node]));
  /** One row, from a function of the position. */
  const field = (at: Place) =>
    Matrix.fromRows([
      shares.flatMap((_, n) => at(positions[3 * n], positions[3 * n + 1], positions[3 * n + 2])),
    ]);
  return { positions, elements, nodeCount: shares.length, where, field };
}

const clamp = (mesh: ReturnType<typeof block>) => {
  const boundary = { pitch: 0, clamped: mesh.where((u) => u === 0), behind: [], ahead: [] };
  return finish(cyclicTie(mesh.nodeCount, boundary, 0));
};

function deflect(stiffness: SparseMatrix, [map]: SparseMatrix[], load: Matrix) {
  const factor = finish(factorStiffness(finish(congruence(stiffness, [map]))));
  const tied = finish(solveSparse(factor, finish(applySparse(transposed(map), load))));
  return finish(applySparse(map, tied));
}

function frequencies(
  stiffness: SparseMatrix,
  mass: SparseMatrix,
  maps: SparseMatrix[],
  count: number,
) {
  const factor = finish(factorStiffness(finish(congruence(stiffness, maps))));
  return finish(lowestModes(factor, finish(congruence(mass, maps)), { count })).values.map(
    Math.sqrt,
  );
}

const expectWithin = (value: number, expected: number, share: number) =>
  expect(Math.abs(value / expected - 1)).toBeLessThan(share);

test("distorted bricks pass the patch test", () => {
  const random = seededRandom(2);
  const mesh = block([3, 3, 3], (...shares) => shares.map((x) => x + 0.14 * (random() - 0.5)));
  // λ = μ = 1
  const material = { youngsModulus: 2.5, poissonRatio: 0.25 };
  const motion = mesh.field((x, y, z) => [
    x + 2 * y + 3 * z,
    4 * x + 5 * y + 6 * z,
    7 * x + 8 * y + 9 * z,
  ]);
  const forces = finish(applySparse(finish(assembleStiffness(mesh, material)), motion)).data;
  const inner = mesh.where((...shares) => shares.every((share) => share > 0 && share < 1));
  expect(dofsOf(inner).map((dof) => forces[dof])).toEqual(Array(24).fill(expect.closeTo(0, 12)));
  const recovery = finish(
    assembleStressRecovery(
      mesh,
      material,
      mesh.where(() => true),
    ),
  );
  finish(applySparse(recovery, motion)).data.forEach((stress, row) => {
    expect(stress).toBeCloseTo([17, 25, 33, 6, 14, 10][row % 6], 10);
  });
  expect(outerFaces(mesh)).toHaveLength(54);
});

test("a brick that is inside out is refused", () => {
  const mirrored = block([1, 1, 1], (u, v, w) => [-u, v, w]);
  expect(() => finish(assembleNodalMass(mirrored, 1))).toThrow(MeshError);
});

test("one long brick through the thickness bends exactly under a moment", () => {
  const [length, thickness] = [1, 0.01];
  const mesh = block([2, 1, 1], (u, v, w) => [length * u, 0.1 * v, thickness * (w - 0.5)]);
  const material = { youngsModulus: 1e9, poissonRatio: 0 };
  const inertia = (0.1 * thickness ** 3) / 12;
  const couple = mesh.field((x, _, z) => [x === length ? -Math.sign(z) / thickness / 2 : 0, 0, 0]);
  const motion = deflect(finish(assembleStiffness(mesh, material)), clamp(mesh), couple);
  const top = mesh.where((u, _, w) => u === 1 && w === 1);
  expectWithin(motion.data[3 * top[0] + 2], length ** 2 / (2 * 1e9 * inertia), 1e-7);
  const stress = finish(applySparse(finish(assembleStressRecovery(mesh, material, top)), motion));
  expectWithin(stress.data[0], -thickness / 2 / inertia, 1e-7);
});

// The classical values for a uniform cantilever with no hub, in units of √(EI/ρAℓ⁴).
test.each([
  [0, 3.516, 22.0345, 3.516],
  [3, 4.7973, 23.3203, 3.7435],
  [6, 7.3604, 26.8091, 4.2632],
  [12, 13.1702, 37.6031, 5.4271],
])(
  "a cantilever that spins at %d has the classical frequencies",
  (speed, axial, second, tangential) => {
    const side = 0.005;
    const mesh = block([60, 1, 1], (u, v, w) => [u, side * (v - 0.5), side * (w - 0.5)]);
    const material = { youngsModulus: 12 / side ** 2, poissonRatio: 0 };
    const stiffness = finish(assembleStiffness(mesh, material));
    const nodalMass = finish(assembleNodalMass(mesh, 1));
    const stretch = deflect(
      stiffness,
      clamp(mesh),
      finish(centrifugalLoad(nodalMass, mesh.positions)),
    );
    const stress = finish(assembleStressStiffness(mesh, material, stretch.data));
    const spin = finish(spinStiffnessMatrix(nodalMass, stress));
    const atSpeed = finish(sparseSum([1, stiffness], [speed ** 2, spin]));
    const found = frequencies(atSpeed, finish(massMatrix(nodalMass)), clamp(mesh), 4);
    expectWithin(found[0], tangential, 2e-3);
    expectWithin(found[1], axial, 2e-3);
    expectWithin(found[3], second, 2e-3);
  },
);

function diskSector(inner: number, thickness: number, pitch: number, counts: number[]) {
  const mesh = block(counts, (u, v, w) =>
    turnedAboutZ([inner ** (1 - u), 0, thickness * w], pitch * v),
  );
  const boundary = {
    pitch,
    clamped: mesh.where((u) => u === 0),
    behind: mesh.where((u, v) => u > 0 && v === 0),
    ahead: mesh.where((u, v) => u > 0 && v === 1),
  };
  const tie = (diameters: number) => finish(cyclicTie(mesh.nodeCount, boundary, diameters * pitch));
  return { mesh, tie };
}

test("a thin spinning disk, held at its bore, has the stresses of plane elasticity", () => {
  const [bore, nu] = [0.25, 0.3];
  const { mesh, tie } = diskSector(bore, 0.001, 0.02, [80, 1, 1]);
  const material = { youngsModulus: 1 - nu ** 2, poissonRatio: nu };
  const load = finish(centrifugalLoad(finish(assembleNodalMass(mesh, 1)), mesh.positions));
  const stretch = deflect(finish(assembleStiffness(mesh, material)), tie(0), load);
  // u = a r + b / r − r³ / 8, with u = 0 at the bore and no radial stress at r = 1.
  const a = ((3 + nu) / 8 + ((1 - nu) * bore ** 4) / 8) / (1 + nu + (1 - nu) * bore ** 2);
  const b = bore ** 4 / 8 - a * bore ** 2;
  const nodes = mesh.where((u, v, w) => [0.25, 0.5, 0.75].includes(u) && v + w === 0);
  const stress = finish(
    applySparse(finish(assembleStressRecovery(mesh, material, nodes)), stretch),
  );
  expect(nodes).toHaveLength(3);
  nodes.forEach((node, row) => {
    const r = mesh.positions[3 * node];
    const [radial, hoop] = [a - b / r ** 2 - (3 * r ** 2) / 8, a + b / r ** 2 - r ** 2 / 8];
    expectWithin(stretch.data[3 * node], hoop * r, 5e-3);
    expectWithin(stress.data[6 * row], radial + nu * hoop, 5e-3);
    expectWithin(stress.data[6 * row + 1], hoop + nu * radial, 5e-3);
  });
});

test("the waves on one sector are the modes of the whole ring", () => {
  const sectors = 6;
  const modesOf = (angle: number, around: number, diameters: number, count: number) => {
    const { mesh, tie } = diskSector(0.3, 0.1, angle, [3, around, 1]);
    const stiffness = finish(assembleStiffness(mesh, { youngsModulus: 1, poissonRatio: 0.3 }));
    const mass = finish(massMatrix(finish(assembleNodalMass(mesh, 1))));
    return [...frequencies(stiffness, mass, tie(diameters), count)];
  };
  const waves = [0, 1, 2, 3].flatMap((each) => modesOf((2 * Math.PI) / sectors, 2, each, 14));
  waves.sort((a, b) => a - b);
  modesOf(2 * Math.PI, 2 * sectors, 0, 14).forEach((frequency, mode) => {
    expectWithin(waves[mode], frequency, 1e-8);
  });
});

test("a block on springs whirls at ω₀ − Ω with the spin, and at ω₀ + Ω against it", () => {
  const mesh = block([1, 1, 1], (u, v, w) => [2 + u, v * (1 + u), w]);
  const nodalMass = finish(assembleNodalMass(mesh, 3));
  const noStress = finish(sparseSum([0, nodalMass]));
  const shifts = Matrix.fromRows(
    [
      [1, 0, 0],
      [0, 1, 0],
    ].map((axis) => mesh.field(() => axis).data),
  );
  const mass = finish(project(finish(massMatrix(nodalMass)), shifts)).get(0, 0);
  const coriolis = finish(project(finish(gyroscopicMatrix(nodalMass)), shifts, -1)).get(0, 1);
  const softening = finish(project(finish(spinStiffnessMatrix(nodalMass, noStress)), shifts)).get(
    0,
    0,
  );
  expect(mass).toBeCloseTo(3 * 1.5, 12);
  // The force along x in the whirl x = cos ωt, y = sin ωt, which turns about +z.
  const [natural, speed] = [5, 2];
  for (const omega of [natural + speed, -(natural - speed)]) {
    const force =
      mass * (natural ** 2 - omega ** 2) + speed * coriolis * omega + speed ** 2 * softening;
    expect(force).toBeCloseTo(0, 10);
  }
});
