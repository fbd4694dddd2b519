import { Worker } from "node:worker_threads";
import { failedCase, type CaseOutcome } from "../../study/parameter-study/case.ts";
import type { Study } from "../../study/schema.ts";
import { moduleUrl, NODE_OPTIONS } from "../installation.ts";
import type { Answer, Order } from "./case-worker.ts";

/**
 * After a case this short, a worker is sent its next ones ahead, as waiting for the main thread
 * would show. A long case must not queue behind another while some worker may fall idle.
 */
const SHORT_CASE_MS = 50;
const MOST_QUEUED = 4;

/**
 * Given the machine's whole memory, V8 lets garbage pile up as a long run goes on. Matrices lie
 * outside this heap.
 */
const HEAP = { maxYoungGenerationSizeMb: 24, maxOldGenerationSizeMb: 1024 };

interface Job {
  order: Order;
  resolve(outcome: CaseOutcome | undefined): void;
  reject(error: unknown): void;
}

interface Member {
  worker: Worker;
  /** The first is being solved. */
  jobs: Job[];
  mostJobs: number;
  isReady: boolean;
  error?: NodeJS.ErrnoException;
}

export function startWorker(study: Study): Worker {
  return new Worker(moduleUrl("cases/case-worker"), {
    workerData: study,
    execArgv: NODE_OPTIONS,
    resourceLimits: HEAP,
  });
}

function crashReason(error: Member["error"], exitCode: number): string {
  if (error?.code === "ERR_WORKER_OUT_OF_MEMORY") {
    return "The case ran out of memory. Use fewer harmonics or samples, or a smaller model.";
  }
  const cause = error ? String(error) : `exit status ${exitCode}`;
  return `The case's worker crashed (${cause}). Please report this fault, with the study.`;
}

/** Worker threads, started as they are needed. One that dies fails its case, and is replaced. */
export class CasePool {
  private readonly size: number;
  private readonly start: () => Worker;
  private readonly members = new Set<Member>();
  private readonly waiting: Job[] = [];
  private isStopped = false;

  constructor(size: number, start: () => Worker) {
    this.size = size;
    this.start = start;
  }

  /** Gives undefined if the pool is stopped first. */
  solve(order: Order): Promise<CaseOutcome | undefined> {
    return new Promise((resolve, reject) => {
      this.waiting.push({ order, resolve, reject });
      this.dispatch();
    });
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    this.dispatch();
    await Promise.all([...this.members].map(({ worker }) => worker.terminate()));
  }

  private dispatch(): void {
    if (this.isStopped) for (const job of this.waiting.splice(0)) job.resolve(undefined);
    while (this.waiting.length > 0) {
      const member = this.freeMember();
      if (!member) return;
      const [job] = this.waiting.splice(0, 1);
      member.jobs.push(job);
      member.worker.postMessage(job.order);
    }
  }

  private freeMember(): Member | undefined {
    const members = [...this.members];
    return (
      members.find(({ jobs }) => jobs.length === 0) ??
      (members.length < this.size
        ? this.recruit()
        : members.find(({ jobs, mostJobs }) => jobs.length < mostJobs))
    );
  }

  private recruit(): Member {
    const member: Member = { worker: this.start(), jobs: [], mostJobs: 1, isReady: false };
    this.members.add(member);
    member.worker
      .on("message", (answer: Answer) => this.hear(member, answer))
      .on("error", (error) => (member.error = error))
      // By now its last answers have arrived, which is not so at "error".
      .on("exit", (code) => this.bury(member, code));
    return member;
  }

  private hear(member: Member, answer: Answer): void {
    member.isReady = true;
    if (answer === "ready") return;
    member.mostJobs = answer.solveMs < SHORT_CASE_MS ? MOST_QUEUED : 1;
    member.jobs.shift()?.resolve(answer.outcome);
    this.dispatch();
  }

  private bury(member: Member, exitCode: number): void {
    this.members.delete(member);
    const current = member.jobs.shift();
    if (this.isStopped) current?.resolve(undefined);
    else if (member.isReady) current?.resolve(failedCase(crashReason(member.error, exitCode)));
    // No case is to blame for a worker that cannot start.
    else current?.reject(member.error ?? new Error("A worker could not start."));
    this.waiting.unshift(...member.jobs);
    this.dispatch();
  }
}
