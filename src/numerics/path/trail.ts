import { weightedDistance, weightedDot } from "../vector.ts";
import { normalTo, type Corrector } from "./corrector.ts";
import { parameterOf, type PathPoint } from "./path-system.ts";
import type { Segment } from "./segment.ts";

/** How many numbers' worth of points to remember. */
const MOST_NUMBERS = 4e6;
/** Two converged points this close are the same. */
const SAME_POINT = 1e-6;

/**
 * The latest points of a path. A path never meets itself, so one that does has jumped: onto a
 * closed loop nearby, or onto itself in reverse. Sampled contact forces strew such loops along the
 * crest of a lightly damped resonance.
 */
export class Trail {
  private readonly points: PathPoint[] = [];

  add(point: PathPoint): void {
    this.points.push(point);
    if (3 * point.state.length * this.points.length > MOST_NUMBERS) this.points.shift();
  }

  /** The index of the earliest point that the segment passes through again, or −1. */
  revisitedBy(segment: Segment, corrector: Corrector): number {
    const { start, end, length } = segment;
    const { weights } = start;
    const chord = segment.chord();
    const reach = length / parameterOf(weights);
    return this.points.findIndex((earlier) => {
      const apart = Math.abs(parameterOf(earlier.state) - parameterOf(end.state));
      if (earlier === start || apart > reach) return false;
      if (weightedDistance(earlier.state, end.state, weights) > length) return false;
      const offset = earlier.state.map((entry, index) => entry - start.state[index]);
      const s = weightedDot(offset, chord, weights) / length ** 2;
      if (s <= 0 || s > 1) return false;

      // It lies beside the segment. Solve in the plane through it, to see if it lies on the path.
      const guess = segment.stateAt(s);
      const overshoot = weightedDot(
        guess.map((x, i) => x - earlier.state[i]),
        chord,
        weights,
      );
      guess.forEach((_, index) => (guess[index] -= (overshoot / length ** 2) * chord[index]));
      if (weightedDistance(guess, earlier.state, weights) > 0.25 * length) return false;
      const normal = normalTo(chord, weights);
      const found = corrector.find({ guess, normal, weights, radius: length });
      return !!found && weightedDistance(found.state, earlier.state, weights) < SAME_POINT;
    });
  }

  /** Forgets the points after `index` and returns them, with that point first. */
  cutAt(index: number): PathPoint[] {
    return [this.points[index], ...this.points.splice(index + 1)];
  }
}
