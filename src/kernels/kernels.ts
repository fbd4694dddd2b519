import { KERNELS_BASE64 } from "./generated/binary.ts";

/** The exports of `assembly/index.ts`. Addresses are in bytes and lengths in numbers. */
export interface Kernels {
  readonly memory: WebAssembly.Memory;
  paddedSize(size: number): number;
  factorsLength(size: number): number;
  factorWorkLength(size: number): number;
  factor(factors: number, size: number, work: number): number;
  solve(factors: number, size: number, vector: number): void;
  solveMany(factors: number, size: number, columns: number, count: number, strip: number): void;
  multiplyWorkLength(depth: number): number;
  multiply(
    left: number,
    right: number,
    product: number,
    rows: number,
    depth: number,
    columns: number,
    work: number,
  ): void;
}

let instance: Kernels | undefined;

/** This thread's kernels, compiled on first use. */
export function loadKernels(): Kernels {
  instance ??= instantiate();
  return instance;
}

function instantiate(): Kernels {
  const binary = Uint8Array.from(atob(KERNELS_BASE64), (character) => character.charCodeAt(0));
  return new WebAssembly.Instance(new WebAssembly.Module(binary)).exports as unknown as Kernels;
}
