import { randomUUID } from "node:crypto";
import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { open, rename, rm, writeFile } from "node:fs/promises";
import { dirname, extname, join, resolve } from "node:path";
import { UsageError, withContext } from "./failure.ts";

export interface ResultFile {
  format: "json" | "csv";
  /** Replaces the file in one step: a reader sees the old content or all of the new. */
  write(text: string): Promise<void>;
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

/** Finds what would stop the result from being written, before any time is spent on solving. */
export async function prepareResultFile(
  name: string,
  folder: string,
  studyFile?: string,
): Promise<ResultFile> {
  const format = formatOf(name);
  const context = `Cannot write ${name}`;

  return withContext(context, async () => {
    const path = resolve(folder, name);
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing) {
      if (!existing.isFile()) throw new UsageError(`${context}: it is not a file. Choose another.`);
      if (studyFile !== undefined && isSameFile(path, studyFile)) {
        throw new UsageError(`${context}: it is the study itself. Choose another name.`);
      }
      accessSync(path, constants.W_OK);
    }
    // Renaming onto a link would replace the link and leave its file as it was.
    const target = existing ? realpathSync(path) : path;
    const draft = join(dirname(target), `.stickslip-${randomUUID()}.tmp`);
    await (await open(draft, "wx")).close();
    await rm(draft);

    const write = async (text: string): Promise<void> => {
      try {
        await writeFile(draft, text, { flag: "wx", mode: existing?.mode });
        await rename(draft, target);
      } finally {
        await rm(draft, { force: true });
      }
    };
    return { format, write: (text) => withContext(context, () => write(text)) };
  });
}
