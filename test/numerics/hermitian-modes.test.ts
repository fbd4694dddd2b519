import { expect, test } from "vitest";
import { project } from "../../src/numerics/complex-matrix.ts";
import { lowestModes } from "../../src/numerics/hermitian-modes.ts";
import { Matrix } from "../../src/numerics/matrix.ts";

/** A closed chain of unit masses and springs, whose ends are joined with a phase. */
function twistedChain(size, phase) {
  const [real, imaginary] = [new Matrix(size, size), new Matrix(size, size)];
  for (let i = 0; i < size; i++) {
    const [j, turn] = i + 1 < size ? [i + 1, 0] : [0, phase];
    real.add(i, i, 2);
    real.add(i, j, -Math.cos(turn));
    real.add(j, i, -Math.cos(turn));
    imaginary.add(i, j, Math.sin(turn));
    imaginary.add(j, i, -Math.sin(turn));
  }
  return { real, imaginary };
}

// A phase of π makes every eigenvalue double; the longer chains are solved by iteration.
test.each([
  [9, 1],
  [9, Math.PI],
  [120, 1],
  [120, Math.PI],
  [120, 0],
])("a chain of %i with a phase of %f has its waves' frequencies", (size, phase) => {
  const [stiffness, mass] = [twistedChain(size, phase), { real: Matrix.identity(size) }];
  const exact = Array.from(
    { length: size },
    (_, n) => 2 - 2 * Math.cos((2 * Math.PI * n + phase) / size),
  );
  const { values, shapes } = lowestModes(stiffness, mass, 1e-3, 6);
  expect([...values]).toEqual(
    exact
      .sort((a, b) => a - b)
      .slice(0, 6)
      .map((value) => expect.closeTo(value, 10)),
  );
  const { real, imaginary } = project(mass, shapes);
  real.data.forEach((entry, at) => {
    const share = Math.hypot(entry, imaginary.data[at]) * (values[at % 6] + 1e-3);
    expect(share).toBeCloseTo(Number(at % 7 === 0), 7);
  });
});
