import { realForm, stack, transposed, type ComplexMatrix } from "./complex-matrix.ts";
import { LuFactorization } from "./lu.ts";
import { Matrix } from "./matrix.ts";

/** Takes loads as rows, and gives the response to each as a row. */
export type RowSolver = (loads: ComplexMatrix) => ComplexMatrix;

/** Factorises the matrix; undefined if it is singular. */
export function complexSolver(matrix: ComplexMatrix): RowSolver | undefined {
  const size = matrix.real.rows;
  const lu = new LuFactorization(matrix.imaginary ? 2 * size : size);
  if (!lu.factor(matrix.imaginary ? realForm(matrix) : matrix.real)) return undefined;
  return (loads) => {
    const count = loads.real.rows;
    const { real, imaginary } = transposed(loads);
    if (!matrix.imaginary) {
      for (const part of [real, imaginary]) if (part) lu.solveMany(part);
      return transposed({ real, imaginary });
    }
    const both = stack([{ real }, { real: imaginary ?? new Matrix(size, count) }]).real;
    lu.solveMany(both);
    return {
      real: Matrix.build(count, size, (row, column) => both.get(column, row)),
      imaginary: Matrix.build(count, size, (row, column) => both.get(size + column, row)),
    };
  };
}
