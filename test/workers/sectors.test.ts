import "fake-indexeddb/auto";
import { wrap } from "comlink";
import { IDBFactory } from "fake-indexeddb";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { findExample } from "../../src/examples/examples.ts";
import { buildSector } from "../../src/model/wheel/sector-of.ts";
import { finish } from "../../src/numerics/work.ts";
import { parseStudy } from "../../src/study/parse-study.ts";
import { packSector, unpackSector } from "../../src/model/wheel/pack-sector.ts";
import { reduceSector } from "../../workers/reduce-sector.ts";
import { createSectorStore, MOST_STORED, STORE_PATIENCE_MS } from "../../workers/sector-store.ts";
import { serveSolver } from "../../workers/serve-solver.ts";
import { connectedEnds } from "./fake-worker.ts";

vi.mock("../../src/model/wheel/sector-of.ts", async (original) => {
  const module = await original();
  return { ...module, buildSector: vi.fn((spec) => module.buildSector(spec)) };
});

const example = findExample("mistuned-wheel").study;
const studyOf = (tipMass) =>
  parseStudy({
    ...example,
    structure: { ...example.structure, blades: 4, engineOrder: 1, tipMass },
    analysis: { kind: "linear-modes" },
  });
const wheel = studyOf(0.02).structure;
const reduce = (store, reduced = wheel) => reduceSector(reduced, () => {}, store);

beforeEach(() => {
  vi.stubGlobal("indexedDB", new IDBFactory());
  buildSector.mockClear();
});
afterEach(() => void vi.useRealTimers());

it("packs a sector without loss, views into larger arrays included", async () => {
  const skinMotion = Float32Array.of(9, 0.1, -0, 9).subarray(1, 3);
  const sector = { ...finish(buildSector(wheel)), skinMotion };
  expect(await unpackSector(structuredClone(packSector(sector)))).toStrictEqual(sector);
});

describe("a worker that is given a sector", () => {
  function connect() {
    const { page, scope } = connectedEnds();
    serveSolver(scope);
    const points = [];
    page.addEventListener("message", ({ data }) => points.push(...(data.batch?.points ?? [])));
    return { service: wrap(page), points };
  }

  it("solves and inspects without reducing it", async () => {
    const { service, points } = connect();
    const [solved, inspected] = [studyOf(0.021), studyOf(0.022)];
    const sectors = [];
    for (const { structure } of [solved, inspected]) {
      sectors.push((await service.reduce(structure)).value);
    }
    expect((await service.solve(solved, sectors[0])).value.status).toBe("complete");
    expect((await service.inspect(inspected, points[0], sectors[1])).status).toBe("done");
    expect(buildSector).toHaveBeenCalledTimes(2);
  });

  it("reduces it after all if it cannot be read", async () => {
    const damaged = { outline: new Blob(["{"]), arrays: [] };
    expect((await connect().service.solve(studyOf(0.023), damaged)).value.status).toBe("complete");
    expect(buildSector).toHaveBeenCalledTimes(1);
  });
});

describe("the store", () => {
  it("spares the same build a reduction, and no other", async () => {
    const fresh = await reduce(createSectorStore("one"));
    const stored = await reduce(createSectorStore("one"));
    expect(await unpackSector(stored)).toStrictEqual(await unpackSector(fresh));
    expect(buildSector).toHaveBeenCalledTimes(1);
    await reduce(createSectorStore("two"));
    expect(buildSector).toHaveBeenCalledTimes(2);
  });

  it("keeps only the last few", async () => {
    vi.useFakeTimers({ toFake: ["Date"] });
    const store = createSectorStore("one");
    const sector = await reduce();
    const keys = Array.from({ length: MOST_STORED + 2 }, (_, index) => `${9 - index}`);
    for (const key of keys) {
      vi.advanceTimersByTime(1);
      await store.write(key, sector);
    }
    const kept = await Promise.all(keys.map((key) => store.read(key)));
    expect(keys.filter((_, index) => kept[index])).toEqual(keys.slice(-MOST_STORED));
  });

  it.each([
    ["is missing", undefined],
    ["never answers", { open: () => new IDBOpenDBRequest() }],
  ])("costs nothing but time if it %s", async (_, factory) => {
    vi.useFakeTimers();
    vi.stubGlobal("indexedDB", factory);
    const reduced = reduce(createSectorStore("one"));
    await vi.advanceTimersByTimeAsync(2 * STORE_PATIENCE_MS);
    expect((await unpackSector(await reduced)).size).toBe(3);
  });
});
