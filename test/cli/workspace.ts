import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { runCli } from "../../src/cli/program.ts";
import { oscillator } from "../support/studies.ts";

/** A scratch folder that holds `study.json`, and a command line that runs there in this process. */
export function workspace(study = oscillator()) {
  const folder = mkdtempSync(join(tmpdir(), "stickslip-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = (name) => join(folder, name);
  writeFileSync(path("study.json"), typeof study === "string" ? study : JSON.stringify(study));

  async function cli(
    line,
    { terminal = {}, variables = {}, signal = new AbortController().signal } = {},
  ) {
    const run = { stdout: "", stderr: "", solved: false };
    run.status = await runCli(Array.isArray(line) ? line : line.split(" ").filter(Boolean), {
      stdout: { write: (text) => (run.stdout += text) },
      stderr: { write: (text) => (run.stderr += text), ...terminal },
      folder,
      variables,
      catchInterrupt() {
        run.solved = true;
        return signal;
      },
    });
    return run;
  }
  const read = (name) => readFileSync(path(name), "utf8");
  return { folder, path, cli, read, files: () => readdirSync(folder).sort() };
}
