import type { Matrix } from "../../src/numerics/matrix.ts";

/** Textbook row-oriented elimination with partial pivoting: the oracle of the fast LU. */
export class PlainLu {
  readonly size: number;
  determinantSign = 0;
  private readonly factors: Float64Array;
  private readonly exchanges: Int32Array;

  constructor(size: number) {
    this.size = size;
    this.factors = new Float64Array(size * size);
    this.exchanges = new Int32Array(size);
  }

  factor(matrix: Matrix): boolean {
    const { size, factors, exchanges } = this;
    factors.set(matrix.data);
    this.determinantSign = 0;
    let sign = 1;
    for (let step = 0; step < size; step++) {
      let best = step;
      for (let row = step + 1; row < size; row++) {
        if (Math.abs(factors[row * size + step]) > Math.abs(factors[best * size + step]))
          best = row;
      }
      exchanges[step] = best;
      const pivotRow = step * size;
      if (best !== step) {
        sign = -sign;
        for (let column = 0; column < size; column++) {
          const value = factors[pivotRow + column];
          factors[pivotRow + column] = factors[best * size + column];
          factors[best * size + column] = value;
        }
      }
      const pivot = factors[pivotRow + step];
      if (pivot === 0 || !Number.isFinite(pivot)) return false;
      sign *= Math.sign(pivot);
      for (let row = step + 1; row < size; row++) {
        const start = row * size;
        const multiplier = factors[start + step] / pivot;
        factors[start + step] = multiplier;
        for (let column = step + 1; column < size; column++) {
          factors[start + column] -= multiplier * factors[pivotRow + column];
        }
      }
    }
    this.determinantSign = sign;
    return true;
  }

  solve(vector: Float64Array): void {
    const { size, factors, exchanges } = this;
    exchanges.forEach((other, row) => {
      [vector[row], vector[other]] = [vector[other], vector[row]];
    });
    for (let row = 0; row < size; row++) {
      for (let column = 0; column < row; column++) {
        vector[row] -= factors[row * size + column] * vector[column];
      }
    }
    for (let row = size - 1; row >= 0; row--) {
      for (let column = row + 1; column < size; column++) {
        vector[row] -= factors[row * size + column] * vector[column];
      }
      vector[row] /= factors[row * size + row];
    }
  }
}
