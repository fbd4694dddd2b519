/** A frame that costs no more than this may follow the last one at once. */
const FREE_MS = 4;
/** One stall must not freeze the picture for long. */
const LONGEST_REST_MS = 1000;

/** How long to rest for each millisecond of drawing. */
const PATIENCE = { input: 1, animation: 2, solving: 8 };

export type Urgency = keyof typeof PATIENCE;

/** Spaces frames by what they cost, so that drawing in software leaves the cores to the solver. */
export class Pacer {
  private cost = 0;
  private finished = -Infinity;

  record(started: number, finished: number): void {
    // A frame may be held up by other work, so a rise is believed more slowly than a fall.
    const cost = finished - started;
    this.cost += (cost - this.cost) * (cost > this.cost ? 0.25 : 0.5);
    this.finished = finished;
  }

  isDue(now: number, urgency: Urgency): boolean {
    const rest = PATIENCE[urgency] * Math.max(this.cost - FREE_MS, 0);
    return now - this.finished >= Math.min(rest, LONGEST_REST_MS);
  }
}
