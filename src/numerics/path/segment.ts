import { weightedDistance, weightedNorm } from "../vector.ts";
import { cubicAt, type Cubic } from "./cubic.ts";
import type { PathPoint } from "./path-system.ts";

/** The path between two points, as the cubic that their tangents suggest. */
export class Segment {
  readonly start: PathPoint;
  readonly end: PathPoint;
  /** Of the chord, under the weights of the start. */
  readonly length: number;
  /** What turns the end's tangent into a derivative by s, as `length` does for the start's. */
  private readonly endSpeed: number;

  constructor(start: PathPoint, end: PathPoint) {
    this.start = start;
    this.end = end;
    this.length = weightedDistance(start.state, end.state, start.weights);
    this.endSpeed = this.length / weightedNorm(end.tangent, start.weights);
  }

  unknown(index: number): Cubic {
    return {
      start: this.start.state[index],
      end: this.end.state[index],
      startSlope: this.length * this.start.tangent[index],
      endSlope: this.endSpeed * this.end.tangent[index],
    };
  }

  watched(index: number): Cubic {
    return {
      start: this.start.values[index],
      end: this.end.values[index],
      startSlope: this.length * this.start.slopes[index],
      endSlope: this.endSpeed * this.end.slopes[index],
    };
  }

  stateAt(s: number): Float64Array {
    return this.start.state.map((_, index) => cubicAt(this.unknown(index), s));
  }

  chord(): Float64Array {
    return this.end.state.map((entry, index) => entry - this.start.state[index]);
  }

  /** How far the path strays from the chord: exact for a circular arc, generous for an S. */
  bulge(): number {
    const { start, end, length, endSpeed } = this;
    const chord = this.chord();
    const departure = (tangent: Float64Array, speed: number): number =>
      weightedNorm(
        chord.map((entry, index) => speed * tangent[index] - entry),
        start.weights,
      );
    return (departure(start.tangent, length) + departure(end.tangent, endSpeed)) / 8;
  }

  /** The state a further `distance` beyond the end, along the parabola that fits both tangents. */
  extrapolate(distance: number): Float64Array {
    const { start, end, length, endSpeed } = this;
    const s = distance / endSpeed;
    return end.state.map((entry, index) => {
      const slope = endSpeed * end.tangent[index];
      return entry + s * slope + 0.5 * s * s * (slope - length * start.tangent[index]);
    });
  }
}
