import { randomUUID } from "node:crypto";
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { UsageError, withContext } from "./failure.ts";

export interface ResultFile {
  format: "json" | "csv";
  /** As the user typed it. */
  name: string;
  /** Absolute, with a link followed. */
  path: string;
  /** Replaces the file in one step: a reader sees the old content or all of the new. */
  write(text: string | Iterable<string>): Promise<void>;
}

function formatOf(name: string): ResultFile["format"] {
  const ending = extname(name).slice(1).toLowerCase();
  if (ending === "json" || ending === "csv") return ending;
  throw new UsageError(`Cannot tell the format of "${name}". End its name in .json or .csv.`);
}

/** Compares the files themselves, as links and letter case give one file many paths. */
function isSameFile(...paths: [string, string]): boolean {
  const [first, second] = paths.map((path) => statSync(path, { bigint: true }));
  return first.dev === second.dev && first.ino === second.ino;
}

const CHUNK_LENGTH = 1 << 16;

function* inChunks(parts: Iterable<string>): Generator<string> {
  let chunk = "";
  for (const part of parts) {
    chunk += part;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}

/** Finds what would stop the result from being written, before any time is spent on solving. */
export async function prepareResultFile(
  name: string,
  folder: string,
  inputs: readonly string[] = [],
  inputIs = "the study itself",
): Promise<ResultFile> {
  const format = formatOf(name);
  const context = `Cannot write ${name}`;

  return withContext(context, async () => {
    const path = resolve(folder, name);
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing) {
      if (!existing.isFile()) throw new UsageError(`${context}: it is not a file. Choose another.`);
      if (inputs.some((input) => isSameFile(path, input))) {
        throw new UsageError(`${context}: it is ${inputIs}. Choose another name.`);
      }
      accessSync(path, constants.W_OK);
    }
    // Renaming onto a link would replace the link and leave its file as it was.
    const target = existing ? realpathSync(path) : path;
    const draft = join(dirname(target), `.stickslip-${randomUUID()}.tmp`);
    await (await open(draft, "wx")).close();
    await rm(draft);

    const write = async (text: string | Iterable<string>): Promise<void> => {
      try {
        const file = await open(draft, "wx", existing?.mode);
        try {
          await writeFile(file, typeof text === "string" ? text : inChunks(text));
          // A journal is removed next, so the result must outlast a power cut.
          await file.sync();
        } finally {
          await file.close();
        }
        await rename(draft, target);
      } finally {
        await rm(draft, { force: true });
      }
    };
    return { format, name, path: target, write: (text) => withContext(context, () => write(text)) };
  });
}
