import { weightedSum, type ComplexMatrix } from "../numerics/complex-matrix.ts";
import { Matrix } from "../numerics/matrix.ts";

/**
 * A matrix of a model. A whole structure has a real one. On one sector of a wheel each harmonic
 * has its own phase between neighbours, and so its own complex matrix.
 */
export type ByHarmonic = Matrix | ((harmonic: number) => ComplexMatrix);

export function atHarmonic(matrix: ByHarmonic, harmonic: number): ComplexMatrix {
  return matrix instanceof Matrix ? { real: matrix } : matrix(harmonic);
}

/** Computes each value when it is first asked for. */
export function remembered<Value>(compute: (key: number) => Value): (key: number) => Value {
  const values = new Map<number, Value>();
  return (key) => {
    const value = values.get(key) ?? compute(key);
    values.set(key, value);
    return value;
  };
}

/** The same operation at every harmonic. It must keep real matrices real. */
export function derive(
  inputs: readonly ByHarmonic[],
  operation: (...matrices: ComplexMatrix[]) => ComplexMatrix,
): ByHarmonic {
  const at = (harmonic: number): ComplexMatrix =>
    operation(...inputs.map((input) => atHarmonic(input, harmonic)));
  return inputs.every((input) => input instanceof Matrix) ? at(0).real : remembered(at);
}

/** Σ weight × matrix, over the matrices that are present. The first one must be. */
export function sumOf(
  first: [weight: number, matrix: ByHarmonic],
  ...others: [weight: number, matrix: ByHarmonic | undefined][]
): ByHarmonic {
  const terms = [first, ...others].filter((term): term is typeof first => term[1] !== undefined);
  return derive(
    terms.map(([, matrix]) => matrix),
    (...matrices) =>
      weightedSum(...matrices.map((matrix, i): [number, ComplexMatrix] => [terms[i][0], matrix])),
  );
}
