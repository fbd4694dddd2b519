import { availableParallelism } from "node:os";
import { InvalidArgumentError } from "commander";
import type { Shard } from "../../study/parameter-study/run-plan.ts";

const COUNT = /^0*[1-9]\d{0,8}$/;
/** More than any node has cores. Each worker takes memory, so a slip of the hand is refused. */
const MOST_JOBS = 1024;

export function parseCount(text: string): number {
  if (COUNT.test(text)) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 1.");
}

export function parseJobs(text: string): number {
  if (COUNT.test(text) && Number(text) <= MOST_JOBS) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 1 to ${MOST_JOBS}.`);
}

export function parseShard(text: string): Shard {
  const parts = text.split("/");
  const [index, count] = parts.map(Number);
  if (parts.length === 2 && parts.every((part) => COUNT.test(part)) && index <= count) {
    return { index, count };
  }
  throw new InvalidArgumentError("Write it like 2/8, with the first number from 1 to the second.");
}

/** Node knows the CPU affinity, but not every cluster binds a job to the cores that it grants. */
export function grantedCores(variables: NodeJS.ProcessEnv, cores = availableParallelism()): number {
  const granted = variables.SLURM_CPUS_PER_TASK ?? variables.SLURM_CPUS_ON_NODE ?? "";
  return COUNT.test(granted) ? Math.min(Number(granted), cores) : cores;
}
