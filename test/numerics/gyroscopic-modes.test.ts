import { expect, test } from "vitest";
import {
  addComplex,
  adjoint,
  complexZeros,
  product,
  transposed,
  weightedSum,
} from "../../src/numerics/complex-matrix.ts";
import { findRoot } from "../../src/numerics/find-root.ts";
import { gyroscopicModes } from "../../src/numerics/gyroscopic-modes.ts";
import { Matrix } from "../../src/numerics/matrix.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { norm } from "../../src/numerics/vector.ts";
import { finish } from "../../src/numerics/work.ts";

test("twenty equal masses on isotropic springs each whirl at ω₀ − Ω and ω₀ + Ω", () => {
  const [omega0, speed, size] = [10, 3, 40];
  const real = Matrix.build(size, size, (i, j) => (i >> 1 === j >> 1 ? 2 * speed * (j - i) : 0));
  const softened = new Float64Array(size).fill(Math.sqrt(omega0 ** 2 - speed ** 2));
  const { frequencies } = gyroscopicModes(softened, { real }, size);
  expect(frequencies).toHaveLength(size);
  frequencies.forEach((omega, mode) => expect(omega).toBeCloseTo(mode < size / 2 ? 7 : 13, 11));
});

test.each([false, true])(
  "modes solve their equation over five decades (complex: %s)",
  (complex) => {
    const size = 11;
    const draw = seededRandom(4);
    const random = () => Matrix.build(size, size, () => draw() - 0.5);
    const any = { real: random(), imaginary: complex ? random() : undefined };
    const skew = weightedSum([1, any], [-1, adjoint(any)]);
    const plain = Float64Array.from({ length: size }, (_, i) => 10 ** (i / 2));
    const { frequencies, shapes } = gyroscopicModes(plain, skew, 5);
    expect([...frequencies]).toEqual([...frequencies].sort((a, b) => a - b));
    frequencies.forEach((omega, mode) => {
      const dynamic = complexZeros(size, size);
      plain.forEach((own, i) => dynamic.real.set(i, i, own ** 2 - omega ** 2));
      addComplex(dynamic, 0, omega, skew);
      const { real, imaginary } = product(shapes, transposed(dynamic));
      const residual = plain.map(
        (own, i) => Math.hypot(real.get(mode, i), imaginary.get(mode, i)) / (own + omega) ** 2,
      );
      expect(norm(residual)).toBeLessThan(1e-10);
      expect(Math.hypot(norm(shapes.real.row(mode)), norm(shapes.imaginary.row(mode)))).toBeCloseTo(
        1,
        12,
      );
    });
  },
);

test("a root is found on a sharp bend, and a jump is none", () => {
  const search = (f) => finish(findRoot(f, { x: 0, y: f(0) }, { x: 3, y: f(3) }, 1e-12));
  expect(search((x) => x ** 8 - 2)).toBeCloseTo(2 ** (1 / 8), 11);
  expect(search((x) => (x < 1 ? -1 : 1))).toBeUndefined();
});
