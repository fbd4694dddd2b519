/** A sector as blobs, which pass between threads by reference: the page never copies its numbers. */
import type { Sector } from "./sector.ts";
import { Matrix } from "../../numerics/matrix.ts";

export interface PackedSector {
  /** JSON, with a `Stub` for whatever JSON cannot hold. */
  outline: Blob;
  arrays: Blob[];
}

const ARRAY_TYPES = { Float64Array, Float32Array, Int32Array, Uint32Array };

type Stub =
  | { stub: keyof typeof ARRAY_TYPES; index: number }
  | { stub: "Matrix"; rows: number; columns: number; data: Float64Array }
  | { stub: "Map"; entries: [unknown, unknown][] };

export function packSector(sector: Sector): PackedSector {
  const arrays: Blob[] = [];
  const outline = JSON.stringify(sector, (_, value: unknown) => {
    if (value instanceof Map) return { stub: "Map", entries: [...value] };
    if (value instanceof Matrix) {
      return { stub: "Matrix", rows: value.rows, columns: value.columns, data: value.data };
    }
    if (!ArrayBuffer.isView(value)) return value;
    const stub = value.constructor.name;
    if (!(stub in ARRAY_TYPES)) throw new TypeError(`A sector cannot hold a ${stub}.`);
    return { stub, index: arrays.push(new Blob([value as BufferSource])) - 1 };
  });
  return { outline: new Blob([outline]), arrays };
}

export async function unpackSector({ outline, arrays }: PackedSector): Promise<Sector> {
  const buffers = await Promise.all(arrays.map((array) => array.arrayBuffer()));
  return JSON.parse(await outline.text(), (_, value: unknown) => {
    if (typeof value !== "object" || value === null || !("stub" in value)) return value;
    const found = value as Stub;
    if (found.stub === "Map") return new Map(found.entries);
    if (found.stub === "Matrix") return new Matrix(found.rows, found.columns, found.data);
    return new ARRAY_TYPES[found.stub](buffers[found.index]);
  }) as Sector;
}
