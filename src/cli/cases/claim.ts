/**
 * Keeps two runs from working on one result file, on one machine or on a shared disk.
 *
 * A run puts down a claim of its own, and only then looks for others, so two can never both go on.
 * It touches its claim every second. A claim whose process is gone, or that stays untouched, was
 * left by a run that was killed. No two clocks are ever compared.
 */
import { randomUUID } from "node:crypto";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { open, readdir, rm, utimes } from "node:fs/promises";
import { hostname } from "node:os";
import { basename, dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { UsageError } from "../failure.ts";
import type { ResultFile } from "../result-file.ts";

const TOUCH_MS = 1000;
const LOOK_MS = 100;
const ABANDONED_MS = 20_000;

export interface Claim {
  /** @throws {UsageError} if this run stood still for so long that another has taken over. */
  confirm(): void;
  release(): void;
}

const errorCode = (error: unknown): unknown => (error as NodeJS.ErrnoException).code;

/** Opens the file, as NFS would otherwise answer from its cache. */
async function look(path: string): Promise<{ owner: string; touched: number } | undefined> {
  try {
    const file = await open(path);
    const both = Promise.all([file.readFile("utf8"), file.stat()]);
    const [owner, { mtimeMs }] = await both.finally(() => file.close());
    return { owner, touched: mtimeMs };
  } catch (error) {
    if (errorCode(error) === "ENOENT") return undefined;
    throw error;
  }
}

function hasEnded(owner: string): boolean {
  const [, pid, host] = /^process (\d+) on (.*)$/.exec(owner) ?? [];
  if (host !== hostname()) return false;
  try {
    // Signal 0 only asks whether the process exists.
    return !process.kill(Number(pid), 0);
  } catch (error) {
    return errorCode(error) === "ESRCH";
  }
}

async function livingOwner(path: string, abandonedMs: number): Promise<string | undefined> {
  const first = await look(path);
  for (let waited = 0; waited < abandonedMs; waited += LOOK_MS) {
    const now = await look(path);
    if (!now || hasEnded(now.owner)) return undefined;
    if (now.touched !== first?.touched) return now.owner;
    await sleep(LOOK_MS);
  }
  return undefined;
}

export async function claim(
  { name, path }: Pick<ResultFile, "name" | "path">,
  abandonedMs = ABANDONED_MS,
): Promise<Claim> {
  const [folder, prefix] = [dirname(path), `.${basename(path)}.claim-`];
  const own = join(folder, prefix + randomUUID().slice(0, 8));
  writeFileSync(own, `process ${process.pid} on ${hostname()}`, { flag: "wx" });
  const touch = (): void => void utimes(own, new Date(), new Date()).catch(() => undefined);
  const timer = setInterval(touch, TOUCH_MS).unref();
  const release = (): void => {
    clearInterval(timer);
    rmSync(own, { force: true });
  };

  try {
    const claims = (await readdir(folder)).filter((entry) => entry.startsWith(prefix));
    for (const other of claims.map((entry) => join(folder, entry))) {
      if (other === own) continue;
      const owner = await livingOwner(other, abandonedMs);
      if (owner !== undefined) {
        throw new UsageError(
          `Another run (${owner}) is working on ${name}. Wait for it, or choose another name.`,
        );
      }
      await rm(other, { force: true });
    }
  } catch (error) {
    release();
    throw error;
  }
  const confirm = (): void => {
    if (!existsSync(own)) throw new UsageError(`Another run has taken over ${name}.`);
  };
  return { confirm, release };
}
