/** Each way of doing less, against the plain way to the same answer. */
import { findExample } from "../../src/examples/examples.ts";
import { parseStudy, runStudy } from "../../src/index.ts";
import { parsePath, setValue } from "../../src/study/set-value.ts";

const SHORTCUTS = [
  ["one sector", "tuned-wheel", "structure.cyclicSymmetry", false],
  ["one sector", "beam-wheel", "structure.cyclicSymmetry", false],
  ["following the resonance", "damper-design-curves", "parameterStudy.method", "whole-curves"],
] as const;

/** The best of three runs after a first. */
async function milliseconds(study: unknown): Promise<number> {
  const times = [];
  for (let run = 0; run < 4; run++) times.push((await runStudy(parseStudy(study))).stats.solveMs);
  return Math.min(...times.slice(1));
}

export async function benchShortcuts(): Promise<void> {
  const rows = [];
  for (const [shortcut, example, path, plain] of SHORTCUTS) {
    const study = findExample(example)?.study;
    const quick = await milliseconds(study);
    const slow = await milliseconds(setValue(study, parsePath(path), plain));
    const ratio = Number((slow / quick).toPrecision(2));
    rows.push({ shortcut, example, ms: Math.round(quick), "plain ms": Math.round(slow), ratio });
  }
  console.table(rows);
}
