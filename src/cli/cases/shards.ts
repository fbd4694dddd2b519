/** Which shard files belong together. */
import { readFile } from "node:fs/promises";
import { compactJson } from "../../formats/write-json.ts";
import type { CaseResult } from "../../study/parameter-study/case.ts";
import {
  readShardFile,
  shardName,
  type ShardFile,
} from "../../study/parameter-study/files/shard-file.ts";
import { planOf } from "../../study/parameter-study/plan-of.ts";
import { runPlan, type Shard } from "../../study/parameter-study/run-plan.ts";
import type { Study } from "../../study/schema.ts";
import { UsageError } from "../failure.ts";
import { VERSION } from "../installation.ts";

export interface NamedShard extends ShardFile {
  name: string;
}

const MOST_LISTED = 20;

/** Lets a job that is submitted again keep its finished shard. Any other file is just replaced. */
export async function casesOfEarlierShard(
  path: string,
  study: Study,
  shard: Shard,
): Promise<CaseResult[]> {
  const earlier = await readFile(path)
    .then(readShardFile)
    .catch(() => undefined);
  const isSame =
    earlier?.program === VERSION &&
    shardName(earlier.shard) === shardName(shard) &&
    compactJson(earlier.study) === compactJson(study);
  return isSame ? earlier.cases : [];
}

function checkSameRun(shards: readonly NamedShard[]): void {
  const [first] = shards;
  const studyText = compactJson(first.study);
  for (const { name, program, study, shard } of shards) {
    if (program !== VERSION) {
      throw new UsageError(
        `${name} is from Stickslip ${program}, and this is ${VERSION}. Use one version throughout.`,
      );
    }
    if (compactJson(study) !== studyText) {
      throw new UsageError(`${name} and ${first.name} belong to different studies. Leave one out.`);
    }
    if (shard.count !== first.shard.count) {
      throw new UsageError(
        `${name} is shard ${shardName(shard)}, but ${first.name} is one of ${first.shard.count}. ` +
          "Give the shards of one run.",
      );
    }
  }
}

function checkEachOnce(shards: readonly NamedShard[]): void {
  const names = new Map<number, string>();
  for (const { name, shard } of shards) {
    const other = names.get(shard.index);
    if (other !== undefined) {
      throw new UsageError(`Shard ${shardName(shard)} is given twice, as ${other} and as ${name}.`);
    }
    names.set(shard.index, name);
  }
  const { count } = shards[0].shard;
  const missing: string[] = [];
  for (let index = 1; index <= count && missing.length < MOST_LISTED; index++) {
    if (!names.has(index)) missing.push(shardName({ index, count }));
  }
  if (missing.length === 0) return;
  const more = count - names.size - missing.length;
  const list = missing.join(", ") + (more > 0 ? ` and ${more} more` : "");
  const subject = missing.length === 1 ? `Shard ${list} is` : `Shards ${list} are`;
  throw new UsageError(`${subject} missing. Run what is missing, and merge again.`);
}

/** @throws {UsageError} unless these are the finished shards of one run, each once. */
export async function checkShards(shards: readonly NamedShard[]): Promise<void> {
  checkSameRun(shards);
  checkEachOnce(shards);
  const plan = planOf(shards[0].study);
  for (const { name, shard, cases, finished } of shards) {
    const subject = `${name} (shard ${shardName(shard)})`;
    if (!finished) throw new UsageError(`${subject} is unfinished. Run it again, and it resumes.`);
    // A replay that may solve nothing ends only if every case is there.
    const solve = (): Promise<undefined> => Promise.resolve(undefined);
    const replay = await runPlan(plan, { shard, known: cases, workers: 1, solve });
    const isOwn = ({ lane }: CaseResult): boolean =>
      lane < plan.lanes && lane % shard.count === shard.index - 1;
    if (!replay.finished || !cases.every(isOwn)) {
      throw new UsageError(
        `${subject} does not hold that shard's cases. Delete it and run it again.`,
      );
    }
  }
}
