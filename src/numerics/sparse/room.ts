import { Matrix } from "../matrix.ts";

/**
 * Storage for one short-lived matrix after another. A browser gives each new array fresh pages,
 * and touching those for the first time can cost more than the arithmetic on them.
 */
export class Room {
  private data = new Float64Array(0);

  /** It holds whatever the last one left, and is valid until the next call. */
  matrix(rows: number, columns: number): Matrix {
    const length = rows * columns;
    if (length > this.data.length) this.data = new Float64Array(Math.ceil(1.25 * length));
    return new Matrix(rows, columns, this.data.subarray(0, length));
  }
}
