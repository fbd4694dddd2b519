import type { PointBatch } from "../analysis/result.ts";
import type { Output } from "./environment.ts";

const CELLS = 30;
const REDRAW_MS = 80;
const ERASE_LINE = "\r\x1b[K";

/** One line that redraws itself on a terminal. Into a file or a pipe it writes nothing. */
export class ProgressBar {
  private readonly output: Output;
  private points = 0;
  private drawnAt = -Infinity;

  constructor(output: Output) {
    this.output = output;
    this.draw(0);
  }

  advance({ points, progress }: PointBatch): void {
    this.points += points.length;
    if (performance.now() - this.drawnAt < REDRAW_MS) return;
    this.drawnAt = performance.now();
    this.draw(Math.min(Math.max(progress, 0), 1));
  }

  erase(): void {
    this.show("");
  }

  private draw(progress: number): void {
    const bar = "█".repeat(Math.floor(progress * CELLS)).padEnd(CELLS, "░");
    const percent = String(Math.floor(100 * progress)).padStart(3);
    this.show(`${percent}% ${bar} ${this.points} points`);
  }

  private show(line: string): void {
    const { isTTY, columns = 0 } = this.output;
    // A line that wraps cannot be erased. A terminal that does not know its width reports 0.
    if (isTTY) this.output.write(ERASE_LINE + (columns > 0 ? line.slice(0, columns - 1) : line));
  }
}
