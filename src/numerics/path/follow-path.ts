import { advance, along } from "./advance.ts";
import { Corrector, parameterNormal } from "./corrector.ts";
import { DrawnLine } from "./drawn-line.ts";
import { parameterOf, type PathPoint, type PathSystem, type Watch } from "./path-system.ts";
import { locatePeaks } from "./peaks.ts";
import { Segment } from "./segment.ts";

/** Lengths are relative, as the system's weights make them. */
export interface Pace {
  longestStep: number;
  longestParameterStep: number;
  /** How far the path may stray from the chord of a step. */
  bulge: number;
}

/** For a path that will be drawn. */
export const CAREFUL: Pace = { longestStep: 0.3, longestParameterStep: 0.025, bulge: 0.004 };
/** For a path whose end alone matters. */
export const BRISK: Pace = { longestStep: 1, longestParameterStep: 1, bulge: 0.03 };

const SHORTEST_STEP = 1e-8;
/** Steps this short are drawn truly whatever the estimates say. */
const FINEST_STEP = 1e-5;
const MOST_GROWTH = 2;
const RETREAT = 0.4;
/** The share of the clearance that one step may use. */
const APPROACH = 0.8;
/** A step that bulges by more than this share of its length is no guide to the next one. */
const SMOOTH_BULGE = 0.08;

export interface PathPlan {
  /** A state on the path or close to it. */
  start: Float64Array;
  /** The value of the parameter at which to stop. */
  target: number;
  pace: Pace;
  watch?: Watch;
}

/**
 * Follows a path through folds, corners and loops, and yields its points in order. It returns
 * true on reaching the target and false if it can find no further point. A path may never end,
 * so the caller sets its own limits.
 */
export function* followPath(system: PathSystem, plan: PathPlan): Generator<PathPoint, boolean> {
  const { start, target, pace, watch } = plan;
  const corrector = new Corrector(system, watch);
  const clearanceAt = ({ state }: PathPoint): number => system.clearance?.(state) ?? Infinity;

  const first = corrector.find({
    guess: start,
    normal: parameterNormal(system.size, Math.sign(target - parameterOf(start))),
    weights: system.weights(start),
    radius: pace.longestStep,
  });
  if (!first) return false;
  first.state[system.size - 1] = parameterOf(start);
  const line = new DrawnLine(first);
  let from = first;
  let clearance = clearanceAt(from);
  let behind: Segment | undefined;
  let wanted = pace.longestStep;
  yield from;

  while (parameterOf(from.state) !== target) {
    const parameterStep = Math.min(
      APPROACH * clearance,
      pace.longestParameterStep / parameterOf(from.weights),
    );
    const length = Math.min(wanted, parameterStep / Math.abs(parameterOf(from.tangent)));
    if (wanted < SHORTEST_STEP) return false;
    const guess = behind?.extrapolate(length) ?? along(from.state, from.tangent, length);
    const next = advance(corrector, { from, length, target }, guess);
    wanted = RETREAT * length;
    if (!next) {
      behind = undefined;
      continue;
    }

    const segment = new Segment(from, next);
    const bulge = segment.bulge();
    const excess = Math.max(bulge / pace.bulge, line.excess(segment));
    // Both errors grow with the square of the step.
    const fitting = (0.85 * length) / Math.sqrt(excess);
    if (excess > 1 && length > FINEST_STEP) {
      wanted = Math.max(fitting, 0.2 * length);
      continue;
    }
    const nextClearance = clearanceAt(next);
    const travel = Math.abs(parameterOf(next.state) - parameterOf(from.state));
    if (travel > clearance + nextClearance && length > FINEST_STEP) continue;

    yield* locatePeaks(corrector, segment, watch?.peaked ?? 0);
    yield next;
    line.add(next);
    from = next;
    clearance = nextClearance;
    behind = bulge < SMOOTH_BULGE * segment.length ? segment : undefined;
    wanted = Math.min(Math.max(fitting, FINEST_STEP), MOST_GROWTH * length, pace.longestStep);
  }
  return true;
}

/** The state at the target, or undefined if `mostSteps` do not reach it. */
export function followToEnd(
  system: PathSystem,
  start: Float64Array,
  target: number,
  mostSteps = 2000,
): Float64Array | undefined {
  if (parameterOf(start) === target) return start;
  let steps = 0;
  for (const { state } of followPath(system, { start, target, pace: BRISK })) {
    if (parameterOf(state) === target) return state;
    if (++steps > mostSteps) break;
  }
  return undefined;
}
