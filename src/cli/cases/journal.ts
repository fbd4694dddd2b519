/**
 * The finished cases of a run, in a file beside its result: a heading, and then a line of JSON for
 * each. A case counts once its line break is written, so a kill can cost only an unfinished line.
 */
import { createHash } from "node:crypto";
import { appendFileSync } from "node:fs";
import { open, rm, type FileHandle } from "node:fs/promises";
import { compactJson } from "../../formats/write-json.ts";
import type { CaseResult } from "../../study/parameter-study/case.ts";
import { checkCase } from "../../study/parameter-study/files/case-schema.ts";
import type { Shard } from "../../study/parameter-study/run-plan.ts";
import type { Study } from "../../study/schema.ts";
import { UsageError, withContext } from "../failure.ts";
import { VERSION } from "../installation.ts";
import type { ResultFile } from "../result-file.ts";
import { claim } from "./claim.ts";

/** A killed process loses nothing that it wrote. A power cut loses at most this much work. */
const SYNC_MS = 5000;

export interface Journal {
  /** What earlier runs have finished. */
  cases: CaseResult[];
  append(result: CaseResult): void;
  /** @throws {UsageError} if the result is no longer this run's to write. */
  confirm(): void;
  close(what: "keep" | "remove"): Promise<void>;
}

function headingOf(study: Study, shard: Shard | undefined): string {
  const fingerprint = createHash("sha256").update(compactJson(study)).digest("hex");
  return `${compactJson({ journal: 1, program: VERSION, study: fingerprint, shard })}\n`;
}

/** Reads the cases, and leaves the file ready for the next. */
async function recover(file: FileHandle, heading: string, name: string): Promise<CaseResult[]> {
  const bytes = await file.readFile();
  const cure = "Delete it to start afresh, or choose another --out.";
  if (!heading.startsWith(bytes.toString("utf8", 0, heading.length))) {
    throw new UsageError(
      `${name} belongs to another study, shard or version of Stickslip. ${cure}`,
    );
  }
  const whole = bytes.lastIndexOf("\n") + 1;
  const lines = bytes.toString("utf8", 0, whole).split("\n").slice(1, -1);
  const cases = lines.map((line, index) => {
    try {
      return checkCase(JSON.parse(line), index);
    } catch {
      throw new UsageError(
        `Line ${index + 2} of ${name} is damaged. Delete the lines from there on, to keep the rest.`,
      );
    }
  });
  await file.truncate(whole);
  if (whole === 0) await file.appendFile(heading);
  return cases;
}

export function openJournal(out: ResultFile, study: Study, shard?: Shard): Promise<Journal> {
  const [name, path] = [`${out.name}.journal`, `${out.path}.journal`];
  return withContext(`Cannot use ${name}`, async () => {
    const held = await claim(out);
    let opened: FileHandle | undefined;
    try {
      const file = (opened = await open(path, "a+"));
      const cases = await recover(file, headingOf(study, shard), name);
      const timer = setInterval(() => void file.datasync().catch(() => undefined), SYNC_MS).unref();
      return {
        cases,
        confirm: () => held.confirm(),
        append(result) {
          held.confirm();
          appendFileSync(file.fd, `${compactJson(result)}\n`);
        },
        async close(what) {
          clearInterval(timer);
          await file.close();
          if (what === "remove") await rm(path, { force: true });
          held.release();
        },
      };
    } catch (error) {
      await opened?.close();
      held.release();
      throw error;
    }
  });
}
