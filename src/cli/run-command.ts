import type { Result } from "../analysis/result.ts";
import { resultToCsv } from "../formats/result-csv.ts";
import { resultToJson } from "../formats/result-json.ts";
import { parseStudy } from "../study/parse-study.ts";
import { runStudy } from "../study/run-study.ts";
import type { Study } from "../study/schema.ts";
import { unitsOf } from "../study/units.ts";
import { applySetting } from "./apply-setting.ts";
import { inspectPoints, parsePointChoice } from "./details.ts";
import type { Environment } from "./environment.ts";
import { EXIT_STATUS, UsageError, withContext, type ExitStatus } from "./failure.ts";
import { loadStudy } from "./load-study.ts";
import { printable, printableLines } from "./printable.ts";
import { ProgressBar } from "./progress-bar.ts";
import { prepareResultFile } from "./result-file.ts";

export interface RunFlags {
  out?: string;
  set?: string[];
  details?: string[];
}

async function editStudy(content: unknown, settings: readonly string[]): Promise<Study> {
  let edited = content;
  for (const setting of settings) {
    edited = await withContext(`Cannot use --set ${setting}`, () => applySetting(edited, setting));
  }
  return parseStudy(edited);
}

async function solve(study: Study, environment: Environment): Promise<Result> {
  const signal = environment.catchInterrupt();
  const bar = new ProgressBar(environment.stderr);
  try {
    return await runStudy(study, {
      signal,
      onBatch: (batch) => bar.advance(batch),
      onReduction: (progress) => bar.reduce(progress),
    });
  } finally {
    bar.erase();
  }
}

/** A partial result shows no figures, as its true peak may lie in the part that is missing. */
function summarise({ reason, warnings, summary, stats }: Result): string[] {
  const seconds = (stats.solveMs / 1000).toFixed(2);
  const effort = `${stats.points} ${stats.points === 1 ? "point" : "points"} in ${seconds} s`;
  const figures = Object.entries(summary).map(
    ([key, value]) => `${key} ${Number(value.toPrecision(5))}`,
  );
  return [
    ...warnings.map((warning) => `Warning: ${warning}`),
    reason === undefined
      ? `Complete: ${[effort, ...figures].join(", ")}.`
      : `Partial: ${effort}. ${reason}`,
  ];
}

export async function runCommand(
  source: string,
  flags: RunFlags,
  environment: Environment,
): Promise<ExitStatus> {
  const { stdout, stderr, folder } = environment;
  const { content, file } = await loadStudy(source, folder);
  const study = await editStudy(content, flags.set ?? []);
  const choices = flags.details?.map((text) => parsePointChoice(text, study));
  const out =
    flags.out === undefined ? undefined : await prepareResultFile(flags.out, folder, file);
  if (choices && out?.format === "csv") {
    throw new UsageError("--details does not fit in a CSV file. Write a .json file instead.");
  }

  const result = await solve(study, environment);
  const { details, problems = [] } = choices ? inspectPoints(study, result.curves, choices) : {};
  const text =
    out?.format === "csv" ? resultToCsv(result, unitsOf(study)) : resultToJson(result, details);
  if (out) await out.write(text);
  else stdout.write(printableLines(text));

  for (const line of [...summarise(result), ...problems]) stderr.write(`${printable(line)}\n`);
  if (result.status === "partial") return EXIT_STATUS.partial;
  return problems.length > 0 ? EXIT_STATUS.badInput : EXIT_STATUS.complete;
}
