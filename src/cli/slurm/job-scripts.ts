/**
 * The scripts of a job array and its merge. Users' text never enters an #SBATCH line, whose quoting
 * is not the shell's: it is passed as quoted arguments.
 */

export interface JobArray {
  /** Absolute. It holds the study, the scripts, the shards and the logs. */
  folder: string;
  out: string;
  shards: number;
  /** The words that start Stickslip. */
  program: readonly string[];
  /** For sbatch, in both jobs. */
  options: readonly string[];
}

export const STUDY_FILE = "study.json";
export const SUBMIT_FILE = "submit.sh";

/** One word for a POSIX shell, whatever it holds. */
export function quote(text: string): string {
  return /^[\w./=:-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

const words = (list: readonly string[]): string => list.map(quote).join(" ");

function batchScript(array: JobArray, directives: readonly string[], command: string): string {
  const all = [...directives, "--nodes=1", "--ntasks=1", "--requeue", "--open-mode=append"];
  return `#!/bin/sh
${all.map((directive) => `#SBATCH ${directive}`).join("\n")}
folder=${quote(array.folder)}
exec ${words(array.program)} \\
  ${command}
`;
}

/** A relative name would not do, as Slurm takes a % in the working folder for a pattern too. */
function logOption(folder: string, pattern: string): string {
  return `--output=${folder.replaceAll("%", "%%")}/${pattern}`;
}

function submitScript({ folder, options }: JobArray): string {
  // Without --ignore-pbs, sbatch looks for other schedulers' directives throughout a script.
  const sbatch = (log: string): string =>
    words(["sbatch", "--parsable", "--ignore-pbs", logOption(folder, log), ...options]);
  return `#!/bin/sh
# Submits both jobs. Run it again to resume: no finished case is solved twice.
set -e
cd ${quote(folder)}
# The answer is a job's number, perhaps with a cluster's name after a semicolon.
array=$(${sbatch("shard-%a.log")} shard.sh)
echo "Submitted the shards as job \${array%%;*}."
# Not afterok: a shard with a failed case exits with 1. The merge refuses unfinished shards itself.
merge=$(${sbatch("merge.log")} "--dependency=afterany:\${array%%;*}" merge.sh)
echo "Submitted the merge as job \${merge%%;*}."
`;
}

/** By the names of their files. */
export function jobScripts(array: JobArray): Record<string, string> {
  const { shards, out } = array;
  const task = "$SLURM_ARRAY_TASK_ID";
  return {
    "shard.sh": batchScript(
      array,
      ["--job-name=stickslip", `--array=1-${shards}`],
      `run "$folder/${STUDY_FILE}" --shard "${task}/${shards}" ` +
        `--out "$folder/shard-${task}-of-${shards}.json"`,
    ),
    "merge.sh": batchScript(
      array,
      ["--job-name=stickslip-merge"],
      `merge "$folder"/shard-*-of-${shards}.json --out ${quote(out)}`,
    ),
    [SUBMIT_FILE]: submitScript(array),
  };
}
