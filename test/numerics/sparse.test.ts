import { describe, expect, test } from "vitest";
import { modalBasis } from "../../src/numerics/eigen.ts";
import { LuFactorization } from "../../src/numerics/lu.ts";
import { Matrix } from "../../src/numerics/matrix.ts";
import { multiply } from "../../src/numerics/multiply.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { applySparse, congruence, sparseSum } from "../../src/numerics/sparse/algebra.ts";
import { lowestModes } from "../../src/numerics/sparse/lanczos.ts";
import { project } from "../../src/numerics/sparse/long-vectors.ts";
import { factorSparse, solveSparse } from "../../src/numerics/sparse/sparse-cholesky.ts";
import { buildSparse, toDense, toSparse } from "../../src/numerics/sparse/sparse-matrix.ts";
import { finish } from "../../src/numerics/work.ts";

const random = seededRandom(3);

const noise = (rows: number, columns: number, filled = 1) =>
  Matrix.build(rows, columns, () => (random() < filled ? random() - 0.5 : 0));

const difference = (a: Matrix, b: Matrix) =>
  a.data.reduce((most, entry, i) => Math.max(most, Math.abs(entry - b.data[i])), 0);

/** Unit springs between the neighbours of a free cubic lattice, and `ground` at each point. */
function lattice(side: number, ground: number) {
  return finish(
    buildSparse(side ** 3, side ** 3, (row, add) => {
      add(row, ground);
      for (const stride of [1, side, side ** 2]) {
        for (const step of [-1, 1]) {
          const place = (Math.floor(row / stride) % side) + step;
          if (place < 0 || place >= side) continue;
          add(row, 1);
          add(row + step * stride, -1);
        }
      }
    }),
  );
}

function positiveDefinite(size: number, filled: number) {
  const half = noise(size, size, filled);
  const matrix = multiply(half, half.transposed());
  for (let i = 0; i < size; i++) matrix.add(i, i, 0.1);
  return matrix;
}

test("sparse products agree with dense ones", () => {
  const matrix = positiveDefinite(300, 0.02);
  const sparse = finish(toSparse(matrix));
  const vectors = noise(53, 300, 0.1);
  const projected = multiply(multiply(vectors, matrix), vectors.transposed());
  const map = finish(toSparse(vectors.transposed()));
  const images = finish(applySparse(sparse, vectors));
  expect(difference(images, multiply(vectors, matrix))).toBeLessThan(1e-13);
  expect(difference(finish(project(sparse, vectors)), projected)).toBeLessThan(1e-13);
  expect(difference(toDense(finish(congruence(sparse, [map]))), projected)).toBeLessThan(1e-13);
});

describe("the sparse Cholesky factorisation", () => {
  test.each([
    ["a single unknown", 1, 1],
    ["many separate pieces", 300, 0.003],
    ["a random pattern", 400, 0.008],
    ["a full matrix", 210, 1],
  ])("solves %s as the dense LU does", (_, size, filled) => {
    const matrix = positiveDefinite(size, filled);
    const loads = noise(51, size, 0.3);
    const expected = loads.transposed();
    const lu = new LuFactorization(size);
    lu.factor(matrix);
    lu.solveMany(expected);
    const factor = finish(factorSparse(finish(toSparse(matrix))))!;
    expect(difference(finish(solveSparse(factor, loads)), expected.transposed())).toBeLessThan(
      1e-11,
    );
  });

  test("fills in far less than a band", () => {
    const side = 20;
    const { panels } = finish(factorSparse(lattice(side, 1)))!;
    const entries = panels.reduce(
      (sum, { inverse, below }) => sum + inverse.data.length / 2 + below.data.length,
      0,
    );
    expect(entries).toBeLessThan(side ** 5 / 2);
  });

  test("refuses a matrix that is singular or indefinite", () => {
    expect(finish(factorSparse(lattice(7, 0)))).toBeUndefined();
    expect(finish(factorSparse(lattice(7, -0.01)))).toBeUndefined();
  });
});

describe("block Lanczos", () => {
  test("finds a free lattice's rigid-body mode, and its threefold and sixfold ones", () => {
    const [side, count, shift] = [8, 17, 0.05];
    const along = [...Array(side).keys()].map((k) => 2 - 2 * Math.cos((Math.PI * k) / side));
    const exact = along.flatMap((a) => along.flatMap((b) => along.map((c) => a + b + c)));
    exact.sort((a, b) => a - b);
    const mass = finish(buildSparse(side ** 3, side ** 3, (row, add) => add(row, 1)));
    const factor = finish(factorSparse(lattice(side, shift)))!;
    const { values, shapes } = finish(lowestModes(factor, mass, { count, shift }));
    expect(values).toHaveLength(count);
    values.forEach((value, mode) => expect(value).toBeCloseTo(exact[mode], 9));
    expect(difference(finish(project(mass, shapes)), Matrix.identity(count))).toBeLessThan(1e-12);
    const diagonal = Matrix.build(count, count, (i, j) => (i === j ? exact[i] : 0));
    expect(difference(finish(project(lattice(side, 0), shapes)), diagonal)).toBeLessThan(1e-8);
  });

  test.each([
    ["a full mass matrix", 120, 120, 12],
    ["massless DOFs", 120, 30, 12],
    ["fewer modes than were asked for", 40, 5, 5],
    ["fewer DOFs than a block", 3, 3, 3],
  ])("agrees with the dense solver for %s", (_, size, massive, found) => {
    const stiffness = positiveDefinite(size, 0.05);
    const inertia = positiveDefinite(size, 0.05);
    const mass = Matrix.build(size, size, (i, j) =>
      Math.max(i, j) < massive ? inertia.get(i, j) : 0,
    );
    const dense = modalBasis(stiffness, mass, 1)!;
    const factor = finish(factorSparse(finish(toSparse(stiffness))))!;
    const { values } = finish(lowestModes(factor, finish(toSparse(mass)), { count: 12 }));
    expect(values).toHaveLength(found);
    values.forEach((value, mode) => {
      expect((value * dense.masses[mode]) / dense.stiffnesses[mode]).toBeCloseTo(1, 8);
    });
  });

  test("finds an eigenvalue that every mode shares", () => {
    const mass = finish(toSparse(Matrix.identity(50)));
    const factor = finish(factorSparse(finish(sparseSum([4, mass]))))!;
    const { values } = finish(lowestModes(factor, mass, { count: 20 }));
    expect([...values]).toEqual(Array(20).fill(expect.closeTo(4, 12)));
  });
});
