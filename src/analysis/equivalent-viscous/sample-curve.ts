/**
 * Samples a response that has one value at each frequency. An interval is halved until the outputs'
 * complex amplitudes are nearly linear across it, and each crest is then found by golden sections.
 */
import { toRadians } from "../../numerics/angles.ts";
import type { Work } from "../../numerics/work.ts";
import { largestAmplitude, type Point } from "../result.ts";

/** Gives the point at a frequency, in the study's unit; undefined if there is none. */
export type Solver = (frequency: number) => Work<never, Point | undefined>;

export interface Stop {
  cause: "unsolved" | "unbounded";
  frequency: number;
}

const INTERVALS = 32;
/** How far a middle point may lie off the chord, as a share of its amplitude. */
const BEND = 0.01;
/** Amplitudes below this share of the highest so far need no detail. */
const NEGLIGIBLE = 0.01;
/** No interval is narrower than this share of the highest frequency. */
const NARROWEST = 2e-7;
/** A response that bends this much within the narrowest interval has a pole there. */
const POLE = 0.2;
/** A crest is found once its neighbours are this close to its height. */
const LEVEL = 1e-6;
const GOLDEN = (3 - Math.sqrt(5)) / 2;

function offChord(before: Point, middle: Point, after: Point): number {
  const along = (name: string, part: (angle: number) => number): number => {
    const [a, b, c] = [before, middle, after].map(
      ({ outputs }) => outputs[name].first * part(toRadians(outputs[name].phaseDeg)),
    );
    return b - (a + c) / 2;
  };
  const names = Object.keys(middle.outputs);
  return Math.max(...names.map((name) => Math.hypot(along(name, Math.cos), along(name, Math.sin))));
}

/** The highest point between two that are lower than the one between them. */
function* crestBetween(
  solve: Solver,
  bracket: [Point, Point, Point],
  narrowest: number,
): Work<never, Point> {
  let [before, best, after] = bracket;
  const isLevel = (point: Point): boolean =>
    largestAmplitude(point) >= (1 - LEVEL) * largestAmplitude(best);
  while (
    !(isLevel(before) && isLevel(after)) &&
    Math.abs(after.frequency - before.frequency) > narrowest
  ) {
    const [back, ahead] = [before, after].map(({ frequency }) => frequency - best.frequency);
    const looksAhead = Math.abs(ahead) > Math.abs(back);
    const trial = yield* solve(best.frequency + GOLDEN * (looksAhead ? ahead : back));
    if (!trial) break;
    if (largestAmplitude(trial) > largestAmplitude(best)) {
      [before, best, after] = looksAhead ? [best, trial, after] : [before, trial, best];
    } else if (looksAhead) after = trial;
    else before = trial;
  }
  return best;
}

/** Yields the points in order; returns what stopped it, if anything did. */
export function* sampleCurve(
  solve: Solver,
  from: number,
  to: number,
): Work<Point, Stop | undefined> {
  const narrowest = NARROWEST * Math.max(from, to);
  /** The last of these is not yet yielded, since a crest may still come before it. */
  let latest: Point[] = [];
  let highest = 0;

  function* append(point: Point): Work<Point, void> {
    const [before, middle] = [latest.at(-2), latest.at(-1)];
    const found = middle ? [middle] : [];
    if (before && middle) {
      const [a, b, c] = [before, middle, point].map(largestAmplitude);
      const isCrest = b > a && b >= c && b > NEGLIGIBLE * highest;
      const crest = isCrest
        ? yield* crestBetween(solve, [before, middle, point], narrowest)
        : middle;
      if (crest !== middle) found.push(crest);
    }
    latest = [...latest.slice(-1), point];
    yield* found.sort((a, b) => (a.frequency - b.frequency) * (to - from));
  }

  function* fill(before: Point, after: Point): Work<Point, Stop | undefined> {
    const frequency = (before.frequency + after.frequency) / 2;
    const middle = yield* solve(frequency);
    if (!middle) return { cause: "unsolved", frequency };
    const amplitude = largestAmplitude(middle);
    highest = Math.max(highest, amplitude);
    const bend = offChord(before, middle, after);
    if (bend > BEND * Math.max(amplitude, NEGLIGIBLE * highest)) {
      if (Math.abs(after.frequency - before.frequency) > narrowest) {
        return (yield* fill(before, middle)) ?? (yield* fill(middle, after));
      }
      if (bend > POLE * highest) return { cause: "unbounded", frequency };
    }
    yield* append(middle);
    yield* append(after);
    return undefined;
  }

  let stop: Stop | undefined;
  for (let step = 0; step <= INTERVALS && !stop; step++) {
    const frequency = step === INTERVALS ? to : from + (step * (to - from)) / INTERVALS;
    const [before, point] = [latest.at(-1), yield* solve(frequency)];
    if (!point) stop = { cause: "unsolved", frequency };
    else if (before) stop = yield* fill(before, point);
    else yield* append(point);
  }
  yield* latest.slice(-1);
  return stop;
}
