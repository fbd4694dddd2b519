/** A frame that costs no more than this may follow the last one at once. */
const FREE_MS = 6;
/** One stall must not freeze the picture for long. */
const LONGEST_REST_MS = 600;
const FRAMES_REMEMBERED = 5;

/** How long to rest for each millisecond of drawing. */
const PATIENCE = { input: 1, animation: 1.5, solving: 8 };

export type Urgency = keyof typeof PATIENCE;

/** Spaces frames by what they cost, so that drawing in software leaves the cores to the solver. */
export class Pacer {
  private costs: number[] = [];
  private finished = -Infinity;

  record(started: number, finished: number): void {
    this.costs = [...this.costs, finished - started].slice(-FRAMES_REMEMBERED);
    this.finished = finished;
  }

  isDue(now: number, urgency: Urgency): boolean {
    // Other work can only add to a frame's time, so the quickest is nearest to its true cost.
    const rest = PATIENCE[urgency] * Math.max(Math.min(...this.costs) - FREE_MS, 0);
    return now - this.finished >= Math.min(rest, LONGEST_REST_MS);
  }
}
