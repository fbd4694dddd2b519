/** What only a real process shows: its exit status, its signals and its pipes. */
import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { workspace } from "./workspace.ts";

const root = fileURLToPath(new URL("../..", import.meta.url));
const MAIN = ["--import", "./scripts/run-typescript.js", "src/cli/main.ts"];

/** Makes the progress bar appear, which shows when the solver is under way. */
const AS_TERMINAL = ["--import", "data:text/javascript,process.stderr.isTTY=true"];

function start(args) {
  const child = spawn(process.execPath, args, { cwd: root });
  onTestFinished(() => void child.kill("SIGKILL"));
  let stderr = "";
  child.stderr.on("data", (text) => (stderr += text));
  return { child, ended: once(child, "close").then(([status]) => ({ status, stderr })) };
}

test("a closed pipe is quiet", async () => {
  const { child, ended } = start([...MAIN, "run", "example:duffing"]);
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, stderr: expect.stringMatching(/^Complete: .*\n$/) });
});

test("Ctrl-C writes the points found so far, even if it arrives twice", async () => {
  const { path, read } = workspace();
  const slow = ["example:mistuned-wheel", "--set", "analysis.samples=8192"];
  const { child, ended } = start([
    ...AS_TERMINAL,
    ...MAIN,
    "run",
    ...slow,
    "--out",
    path("a.json"),
  ]);
  child.stderr.on("data", (text) => {
    if (child.killed || !/ [1-9]\d* points/.test(text)) return;
    child.kill("SIGINT");
    child.kill("SIGINT");
  });
  expect((await ended).status).toBe(1);
  const { status, reason, curves } = JSON.parse(read("a.json"));
  expect([status, reason]).toEqual(["partial", "The run was cancelled."]);
  expect(curves[0].points.length).toBeGreaterThan(0);
});
