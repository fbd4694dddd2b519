import {
  aligned,
  copyOut,
  kernelSizes,
  NUMBER_BYTES,
  reserveHeap,
  scratchStart,
} from "../kernels/heap.ts";
import { Matrix } from "./matrix.ts";

const shapeOf = (matrix: Matrix): string => `${matrix.rows} × ${matrix.columns}`;

/** Overwrites `product` with `left · right` and returns it. It may be one of the operands. */
export function multiply(
  left: Matrix,
  right: Matrix,
  product: Matrix = new Matrix(left.rows, right.columns),
): Matrix {
  const { rows, columns: depth } = left;
  const { columns } = right;
  if (right.rows !== depth) {
    throw new RangeError(`Cannot multiply a ${shapeOf(left)} by a ${shapeOf(right)} matrix`);
  }
  if (product.rows !== rows || product.columns !== columns) {
    throw new RangeError(`A ${shapeOf(product)} matrix cannot hold a ${rows} × ${columns} product`);
  }
  if (rows === 0 || depth === 0 || columns === 0) {
    product.data.fill(0);
    return product;
  }

  const leftAt = scratchStart();
  const rightAt = aligned(leftAt + left.data.length);
  const productAt = aligned(rightAt + right.data.length);
  const workAt = aligned(productAt + product.data.length);
  const { numbers, kernels } = reserveHeap(workAt + kernelSizes().multiplyWorkLength(depth));
  numbers.set(left.data, leftAt);
  numbers.set(right.data, rightAt);
  kernels.multiply(
    leftAt * NUMBER_BYTES,
    rightAt * NUMBER_BYTES,
    productAt * NUMBER_BYTES,
    rows,
    depth,
    columns,
    workAt * NUMBER_BYTES,
  );
  copyOut(numbers, productAt, product.data);
  return product;
}
