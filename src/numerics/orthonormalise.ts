import { mapParts, product, transposed, type ComplexMatrix } from "./complex-matrix.ts";
import { Matrix } from "./matrix.ts";
import { addScaled, dot, scale } from "./vector.ts";

/** A vector's real part, and its imaginary one if it has any. */
type Parts = [real: Float64Array, imaginary?: Float64Array];

const rowOf = ({ real, imaginary }: ComplexMatrix, row: number): Parts => [
  real.row(row),
  imaginary?.row(row),
];

/** aᴴ b, as its real and imaginary part. */
function innerProduct([a, ai]: Parts, [b, bi]: Parts): [number, number] {
  return ai && bi ? [dot(a, b) + dot(ai, bi), dot(a, bi) - dot(ai, b)] : [dot(a, b), 0];
}

function subtract([a, ai]: Parts, [real, imaginary]: [number, number], [b, bi]: Parts): void {
  addScaled(a, -real, b);
  if (!ai || !bi) return;
  addScaled(a, imaginary, bi);
  addScaled(ai, -real, bi);
  addScaled(ai, -imaginary, b);
}

/**
 * The rows made orthonormal in turn under a Hermitian `metric`, by Gram and Schmidt. A row is
 * dropped if less than the share `least` of its length is new.
 */
export function orthonormalise(
  rows: ComplexMatrix,
  least: number,
  metric?: ComplexMatrix,
): ComplexMatrix {
  const vectors = mapParts(rows, (part) => part.clone());
  if (metric?.imaginary) vectors.imaginary ??= new Matrix(rows.real.rows, rows.real.columns);
  const weighted = metric
    ? product(vectors, transposed(metric))
    : mapParts(vectors, (part) => part.clone());
  const kept: number[] = [];
  for (let row = 0; row < rows.real.rows; row++) {
    const [vector, image] = [rowOf(vectors, row), rowOf(weighted, row)];
    const [before] = innerProduct(vector, image);
    // One pass leaves round-off of what it removes, which a second one removes in turn.
    for (const earlier of [...kept, ...kept]) {
      const share = innerProduct(rowOf(weighted, earlier), vector);
      subtract(vector, share, rowOf(vectors, earlier));
      subtract(image, share, rowOf(weighted, earlier));
    }
    const [after] = innerProduct(vector, image);
    if (!(after > least ** 2 * before)) continue;
    for (const part of [...vector, ...image]) if (part) scale(part, 1 / Math.sqrt(after));
    kept.push(row);
  }
  return mapParts(vectors, (part) =>
    Matrix.fromRows(
      kept.map((row) => part.row(row)),
      part.columns,
    ),
  );
}
