import type { PointDetails } from "../src/analysis/point-details.ts";
import type { Point, PointBatch, ResultHeader } from "../src/analysis/result.ts";
import { describeError } from "../src/formats/describe-error.ts";
import type { StudyInput } from "../src/study/schema.ts";
import type { Job, JobOutcome, Task } from "./job.ts";
import { PooledWorker, type WorkerLike } from "./pooled-worker.ts";

export interface PoolOptions {
  createWorker: () => WorkerLike;
  /** The most solves at once. One more worker may run, so that inspections never wait for them. */
  size: number;
}

/** Shares jobs among workers, which it starts as they are needed and replaces when they fail. */
export class SolverPool {
  private readonly options: PoolOptions;
  /** The most recently used first, since its code is the best optimised. */
  private workers: PooledWorker[] = [];
  /** Only a loaded worker is given a job, so one that is slow to load never looks stuck. */
  private queue: Task[] = [];
  /** Off from a failure that no job caused until the next job, or spares could fail for ever. */
  private keepSpare = false;

  constructor(options: PoolOptions) {
    this.options = options;
  }

  /** Runs a study. Its points go to `onBatch`, all of them before the job settles. */
  solve(study: StudyInput, onBatch: (batch: PointBatch) => void): Job<ResultHeader> {
    return this.submit({ kind: "solve", onBatch, request: (service) => service.solve(study) });
  }

  /** Gives the harmonics, loops, states and energies of one of the study's points. */
  inspect(study: StudyInput, point: Point): Job<PointDetails> {
    return this.submit({ kind: "inspect", request: (service) => service.inspect(study, point) });
  }

  /** Cancels every job and ends every worker. A later job starts new ones. */
  clear(): void {
    for (const task of this.queue.splice(0)) task.settle({ status: "cancelled" });
    for (const worker of this.workers.splice(0)) worker.terminate();
    this.keepSpare = false;
  }

  private submit<Value>(work: Omit<Task<Value>, "settle">): Job<Value> {
    let task: Task<Value>;
    const outcome = new Promise<JobOutcome<Value>>((settle) => {
      task = { ...work, settle };
      this.queue.push(task);
    });
    this.keepSpare = true;
    this.dispatch();
    return { outcome, cancel: () => this.cancel(task) };
  }

  private cancel(task: Task): void {
    this.withdraw(task, { status: "cancelled" });
    // An inspection is short, and ending its worker would lose the model that the next one needs.
    if (task.kind === "solve") this.workers.find((worker) => worker.task === task)?.stop();
  }

  private withdraw(task: Task, outcome: JobOutcome<never>): void {
    task.settle(outcome);
    this.queue = this.queue.filter((queued) => queued !== task);
  }

  private inState(state: PooledWorker["state"]): PooledWorker[] {
    return this.workers.filter((worker) => worker.state === state);
  }

  /** The queued jobs that lack only a worker, inspections first. */
  private runnable(): Task[] {
    const solving = this.workers.filter(({ task }) => task?.kind === "solve").length;
    // A stopping worker is warm and about to be free: one solve waits for each.
    const heldBack = this.inState("stopping").length;
    const solves = this.queue.filter(({ kind }) => kind === "solve").slice(heldBack);
    const inspections = this.queue.filter(({ kind }) => kind === "inspect");
    return [...inspections, ...solves.slice(0, this.options.size - solving)];
  }

  private dispatch(): void {
    for (const task of this.runnable()) {
      const worker = this.inState("idle").at(0);
      if (!worker) break;
      this.queue = this.queue.filter((queued) => queued !== task);
      worker.run(task);
    }
    const wanted = this.runnable().length + (this.keepSpare ? 1 : 0);
    const available = this.inState("idle").length + this.inState("loading").length;
    if (available < wanted && this.workers.length <= this.options.size) {
      this.startWorker();
      this.dispatch();
    }
  }

  private startWorker(): void {
    let loaded = false;
    try {
      const started = new PooledWorker(this.options.createWorker(), {
        onIdle: (worker) => {
          if (loaded) this.workers = [worker, ...this.without(worker)];
          loaded = true;
          this.dispatch();
        },
        onLost: (worker) => {
          this.workers = this.without(worker);
          this.dispatch();
        },
        onBroken: (worker, cause) => {
          this.workers = this.without(worker);
          this.failToStart(cause);
          this.dispatch();
        },
      });
      this.workers.push(started);
    } catch (error) {
      this.failToStart(describeError(error));
    }
  }

  private without(worker: PooledWorker): PooledWorker[] {
    return this.workers.filter((other) => other !== worker);
  }

  /** Fails the job that is left without a worker, if any. Each new attempt thus costs one job. */
  private failToStart(cause: string): void {
    this.keepSpare = false;
    const task = this.runnable().at(this.inState("loading").length);
    const message = `The solver could not start: ${cause}`;
    if (task) this.withdraw(task, { status: "crashed", message });
  }
}
