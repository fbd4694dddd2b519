// The kernels' memory, as one array of numbers. One block may stay at its bottom between calls,
// which saves copying the same factors in for every solve; all above that is scratch space.
import { loadKernels } from "./kernels.ts";

/** Bytes in a number: an index into the heap times this is an address for a kernel. */
export const NUMBER_BYTES = 8;
const PAGE_LENGTH = 65536 / NUMBER_BYTES;
const CACHE_LINE_LENGTH = 8;
/** The kernels' addresses have 32 bits. */
const MAXIMUM_LENGTH = 2 ** 32 / NUMBER_BYTES - PAGE_LENGTH;

let heap: Float64Array | undefined;
let resident: Float64Array | undefined;

/** The first index from `index` on that starts a cache line. */
export function aligned(index: number): number {
  return Math.ceil(index / CACHE_LINE_LENGTH) * CACHE_LINE_LENGTH;
}

/** The heap, grown to at least `length` numbers. The view is valid until the next call. */
export function reserveHeap(length: number): Float64Array {
  if (heap !== undefined && length <= heap.length) return heap;
  const { memory } = loadKernels();
  const missing = length - memory.buffer.byteLength / NUMBER_BYTES;
  try {
    if (length > MAXIMUM_LENGTH) throw new RangeError("WebAssembly addresses at most 4 GB");
    memory.grow(Math.max(0, Math.ceil(missing / PAGE_LENGTH)));
  } catch (cause) {
    const megabytes = Math.ceil((length * NUMBER_BYTES) / 2 ** 20);
    throw new RangeError(`The matrices need ${megabytes} MB, more than is available`, { cause });
  }
  heap = new Float64Array(memory.buffer);
  return heap;
}

/** The first index above the resident block. */
export function scratchStart(): number {
  return aligned(resident?.length ?? 0);
}

/** Declares which array the bottom of the heap is now a copy of, if any. */
export function setResident(block: Float64Array | undefined): void {
  resident = block;
}

/** Copies `block` to the bottom of the heap, unless it is still there. */
export function makeResident(block: Float64Array): void {
  if (resident === block) return;
  reserveHeap(block.length).set(block);
  resident = block;
}

/** Fills `target` from the heap, starting at `index`. */
export function copyOut(source: Float64Array, index: number, target: Float64Array): void {
  const { length } = target;
  // Making a view costs as much as copying some dozens of numbers one by one.
  if (length > 48) target.set(source.subarray(index, index + length));
  else for (let offset = 0; offset < length; offset++) target[offset] = source[index + offset];
}
