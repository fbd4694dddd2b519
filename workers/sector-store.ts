/** The last few sectors, kept in the browser across a reload. Losing them costs only time. */
import { openDB, type DBSchema, type IDBPDatabase } from "idb";
import type { PackedSector } from "../src/model/wheel/pack-sector.ts";

export const MOST_STORED = 3;
/** A store that is blocked never answers. */
export const STORE_PATIENCE_MS = 3000;

interface Layout extends DBSchema {
  sectors: {
    key: [build: string, sector: string];
    value: { sector: PackedSector; storedAt: number };
    indexes: { storedAt: number };
  };
}

/** Neither method rejects. */
export interface SectorStore {
  read(key: string): Promise<PackedSector | undefined>;
  write(key: string, sector: PackedSector): Promise<void>;
}

async function attempt<Value>(
  action: (database: IDBPDatabase<Layout>) => Promise<Value>,
): Promise<Value | undefined> {
  const act = async (): Promise<Value> => {
    const database = await openDB<Layout>("stickslip-sectors", 1, {
      upgrade: (fresh) => fresh.createObjectStore("sectors").createIndex("storedAt", "storedAt"),
    });
    return action(database).finally(() => database.close());
  };
  const tooLate = new Promise<undefined>((resolve) => setTimeout(resolve, STORE_PATIENCE_MS));
  return Promise.race([act().catch(() => undefined), tooLate]);
}

/** A stored blob is a file that may since have been lost. Reading it shows that in good time. */
const inMemory = async (blob: Blob): Promise<Blob> => new Blob([await blob.arrayBuffer()]);

/** @param build Differs between any two programs that might reduce a sector differently. */
export function createSectorStore(build: string): SectorStore {
  return {
    read: (key) =>
      attempt(async (database) => {
        const found = await database.get("sectors", [build, key]);
        if (!found) return undefined;
        const { outline, arrays } = found.sector;
        return {
          outline: await inMemory(outline),
          arrays: await Promise.all(arrays.map(inMemory)),
        };
      }),
    write: (key, sector) =>
      attempt(async (database) => {
        // Room is made first, in case the disk is full.
        const oldestFirst = await database.getAllKeysFromIndex("sectors", "storedAt");
        for (const old of oldestFirst.slice(0, 1 - MOST_STORED)) {
          await database.delete("sectors", old);
        }
        await database.put("sectors", { sector, storedAt: Date.now() }, [build, key]);
      }),
  };
}
