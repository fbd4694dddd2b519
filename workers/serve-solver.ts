import { expose, type Endpoint } from "comlink";
import type { PointBatch } from "../src/analysis/result.ts";
import { StudyError } from "../src/parameters/study-error.ts";
import { pointInspector, streamStudy } from "../src/study/run-study.ts";
import type { Notice, Reply, SolverService } from "./protocol.ts";

async function reply<Value>(work: () => Value | Promise<Value>): Promise<Reply<Value>> {
  try {
    return { status: "done", value: await work() };
  } catch (error) {
    if (error instanceof StudyError) return { status: "invalid", issues: error.issues };
    throw error;
  }
}

function buffersOf({ points }: PointBatch): Transferable[] {
  return [...new Set(points.flatMap(({ harmonics }) => (harmonics ? [harmonics.buffer] : [])))];
}

/** Answers the pool's requests on `endpoint`. */
export function serveSolver(endpoint: Endpoint): void {
  const notify = (notice: Notice, transfer: Transferable[] = []): void =>
    endpoint.postMessage(notice, transfer);
  let running: AbortController | undefined;
  let inspector: { key: string; inspect: ReturnType<typeof pointInspector> } | undefined;

  const service: SolverService = {
    solve(study) {
      running = new AbortController();
      const { signal } = running;
      const onBatch = (batch: PointBatch): void => {
        if (!signal.aborted) notify({ notice: "batch", batch }, buffersOf(batch));
      };
      return reply(() => streamStudy(study, { signal, onBatch }));
    },
    stop() {
      running?.abort();
    },
    inspect(study, point) {
      return reply(() => {
        // Each message brings a new copy of the study, so only its content can identify it.
        const key = JSON.stringify(study);
        if (inspector?.key !== key) inspector = { key, inspect: pointInspector(study) };
        return inspector.inspect(point);
      });
    },
  };
  expose(service, endpoint);
  notify({ notice: "ready" });
}
