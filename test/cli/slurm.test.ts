/** The scripts, under a real shell but a stand-in for sbatch. `test/slurm` has the real one. */
import { execFileSync } from "node:child_process";
import { existsSync, realpathSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { jobScripts } from "../../src/cli/slurm/job-scripts.ts";
import { sweep } from "./case-studies.ts";
import { workspace } from "./workspace.ts";

const AWKWARD = `a "b" 'c' $HOME \`id\` %j\n#SBATCH --hold`;
const SLURM = ["slurm", "study.json", "--shards", "2", "--out"];

function cluster(sbatch = `printf '%s\\0' "$@" >> "$CALLS"; echo '7;cluster'`) {
  const space = workspace(sweep());
  writeFileSync(space.path("sbatch"), `#!/bin/sh\n${sbatch}\n`, { mode: 0o755 });
  const variables = { PATH: space.folder, CALLS: space.path("calls") };
  return { ...space, slurm: (...args) => space.cli([...SLURM, ...args], { variables }) };
}

test("the merge depends on the array, and both get the options as they were typed", async () => {
  const { slurm, read, folder } = cluster();
  expect((await slurm(`${AWKWARD}.json`, "--account", AWKWARD, "--cpus", "4")).status).toBe(0);
  const logs = `${realpathSync(folder)}/${AWKWARD.replace("%", "%%")}.json.slurm`;
  const options = (log) => [
    "--parsable",
    "--ignore-pbs",
    `--output=${logs}/${log}`,
    `--account=${AWKWARD}`,
    "--cpus-per-task=4",
  ];
  const calls = [
    ...options("shard-%a.log"),
    "shard.sh",
    ...options("merge.log"),
    "--dependency=afterany:7",
    "merge.sh",
    "",
  ];
  expect(read("calls").split("\0")).toEqual(calls);
});

test("paths stay text in a job", () => {
  const array = { folder: AWKWARD, out: "", shards: 3, program: ["printf", "%s|"], options: [] };
  const env = { PATH: process.env.PATH, SLURM_ARRAY_TASK_ID: "2" };
  expect(String(execFileSync("sh", ["-c", jobScripts(array)["shard.sh"]], { env }))).toBe(
    `run|${AWKWARD}/study.json|--shard|2/3|--out|${AWKWARD}/shard-2-of-3.json|`,
  );
});

test("a dry run submits nothing, and its folder is kept from another study", async () => {
  const { slurm, path } = cluster();
  await slurm("a.json", "--dry-run");
  expect([path("a.json.slurm/submit.sh"), path("calls")].map(existsSync)).toEqual([true, false]);
  expect((await slurm("a.json", "--set", "title=b")).stderr).toContain("another study");
});

test.each([
  [[], "no such partition\nsbatch refused the shards"],
  [["--shards", "6"], "only 5 independent parts"],
  [["--sbatch=--array=1"], "Stickslip's to set"],
  [["--out", "a\\b.json"], "without a backslash"],
  [["--sbatch=other.sh"], "no long option"],
])("%j is refused", async (args, message) => {
  const run = await cluster("echo no such partition >&2; exit 1").slurm("a.json", ...args);
  expect([run.status, run.stderr]).toEqual([2, expect.stringContaining(message)]);
});
