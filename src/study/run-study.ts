import type { FoundPoint } from "../analysis/analysis.ts";
import { describePoint } from "../analysis/describe-point.ts";
import { radiansPer } from "../analysis/fields.ts";
import type { PointDetails } from "../analysis/point-details.ts";
import { prepareAnalysis } from "../analysis/prepare-analysis.ts";
import {
  appendBatch,
  type Curve,
  type CurveHeader,
  type Outcome,
  type Point,
  type PointBatch,
  type Result,
  type ResultHeader,
} from "../analysis/result.ts";
import type { ReductionProgress } from "../model/wheel/sector.ts";
import { finish, type Work } from "../numerics/work.ts";
import { parseStudy } from "./parse-study.ts";
import type { Study, StudyInput } from "./schema.ts";

export interface RunOptions {
  /** Receives the points as they are found. */
  onBatch?: (batch: PointBatch) => void;
  /** Hears how far the reduction of a meshed wheel has come, which precedes the first point. */
  onReduction?: (progress: ReductionProgress) => void;
  /** Stops the run, which then ends as partial with the points found so far. */
  signal?: AbortSignal;
}

/** How long the solver works before it hands over its points and lets other tasks run. */
const SLICE_MS = 8;

const CANCELLED: Outcome = { reason: "The run was cancelled.", warnings: [], summary: {} };

/** Waits for the next task. A timer would do, but browsers delay nested ones by 4 ms. */
function letOthersRun(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

function* solve(study: Study): Work<FoundPoint | ReductionProgress, Outcome> {
  const analysis = yield* prepareAnalysis(study.analysis, study);
  return yield* analysis.run();
}

/** Runs a study without keeping its points: `onBatch` owns them, and may transfer their buffers. */
export async function streamStudy(input: StudyInput, options: RunOptions): Promise<ResultHeader> {
  const study = parseStudy(input);
  const started = performance.now();
  const headers: CurveHeader[] = [];
  let pending: FoundPoint[] = [];
  let points = 0;

  const flush = (): void => {
    const last = pending.at(-1);
    if (!last) return;
    const { curve, progress } = last;
    if (!headers.includes(curve)) headers.push(curve);
    const batch = pending.map(({ point }) => point);
    points += batch.length;
    pending = [];
    options.onBatch?.({ curveIndex: headers.indexOf(curve), curve, points: batch, progress });
  };

  const conclude = ({ reason, warnings, summary }: Outcome): ResultHeader => {
    const solveMs = performance.now() - started;
    flush();
    return {
      version: 1,
      ...(reason === undefined ? { status: "complete" } : { status: "partial", reason }),
      warnings,
      summary,
      frequencyUnit: study.analysis.unit,
      stats: { solveMs, points },
    };
  };

  const run = solve(study);
  let reduction: ReductionProgress | undefined;
  let stage: string | undefined;
  let sliceStarted = started;
  while (!options.signal?.aborted) {
    if (performance.now() - sliceStarted > SLICE_MS) {
      if (reduction) options.onReduction?.(reduction);
      reduction = undefined;
      flush();
      await letOthersRun();
      sliceStarted = performance.now();
      continue;
    }
    const step = run.next();
    if (step.done) return conclude(step.value);
    if (!step.value) continue;
    reduction = "stage" in step.value ? step.value : undefined;
    if ("stage" in step.value) {
      // A stage is announced before its first step, which may be long.
      if (step.value.stage !== stage) options.onReduction?.(step.value);
      ({ stage } = step.value);
      continue;
    }
    if (step.value.curve !== pending.at(0)?.curve) flush();
    pending.push(step.value);
  }
  return conclude(CANCELLED);
}

/**
 * Runs a study. A solver that fails does not throw: the result is then `partial`, with a reason.
 *
 * @throws {StudyError} if the study is not valid.
 */
export async function runStudy(study: StudyInput, options: RunOptions = {}): Promise<Result> {
  let curves: Curve[] = [];
  const header = await streamStudy(study, {
    ...options,
    onBatch(batch) {
      curves = appendBatch(curves, batch);
      options.onBatch?.(batch);
    },
  });
  return { ...header, curves };
}

/** Returns a function that gives the harmonics, loops, states and energies of the study's points. */
export function pointInspector(input: StudyInput): (point: Point) => PointDetails {
  const study = parseStudy(input);
  const analysis = finish(prepareAnalysis(study.analysis, study));
  return (point) => describePoint(analysis, point, radiansPer(study.analysis.unit));
}
