/**
 * Finds the slips s whose own dashpots reproduce them. The structure answers the contact forces f
 * through its receptance R, which already holds the springs k:
 *
 *     s = s₀ − R (f − k s),   f = i (4T/π) g,   L(s) g = s,
 *
 * with L the dashpot's lengths along the axes of the slip ellipse.
 */
import { LuFactorization } from "../../numerics/lu.ts";
import { Matrix } from "../../numerics/matrix.ts";
import type { Work } from "../../numerics/work.ts";
import type { Coefficients } from "./schema.ts";
import { dashpotLengths, type Axes, type Phasors } from "./slip-ellipse.ts";
import { tangentAt, type Tangent } from "./tangent.ts";

/** One slider, or two that share a friction circle. */
export interface Dashpot {
  /** Its first row in R, and how many it has. */
  row: number;
  size: number;
  /** 4T/π, the first harmonic of its force as it slides along a line. */
  force: number;
}

export interface SlipProblem {
  dashpots: readonly Dashpot[];
  coefficients: Coefficients;
  receptance: { real: Matrix; imaginary: Matrix };
  springs: Float64Array;
  /** s₀, with each row's real and imaginary part in turn. */
  unresisted: Float64Array;
}

/** s and g for each dashpot. */
export type SlipState = readonly { slip: Phasors; share: Phasors }[];

/** The least slip, as a share of what a contact's own friction force would move it by. */
const FLOOR = 1e-7;
const LOWERING = 4;
/** For the last step, as a share of each slip and of each friction force. */
const TOLERANCE = { final: 1e-6, onTheWay: 0.1 };
const MOST_STEPS = 25;

export function floorOf({ row, size, force }: Dashpot, { receptance }: SlipProblem): number {
  const { real, imaginary } = receptance;
  const own = (at: number): number => Math.hypot(real.get(at, at), imaginary.get(at, at));
  // A contact that nothing moves has no slip, and any floor will do.
  return FLOOR * force * (Math.max(own(row), own(row + size - 1)) || 1);
}

/** f − k s for one dashpot. */
export function excessForce(
  dashpot: Dashpot,
  springs: Float64Array,
  slip: Phasors,
  share: Phasors,
): number[] {
  return slip.map((value, entry) => {
    const turned = entry % 2 === 0 ? -share[entry + 1] : share[entry - 1];
    return dashpot.force * turned - springs[dashpot.row + (entry >> 1)] * value;
  });
}

/** sum += factor × R × (the forces of one dashpot) */
function addResponse(
  { receptance }: SlipProblem,
  { row }: Dashpot,
  forces: Phasors,
  factor: number,
  sum: Float64Array,
): void {
  for (let entry = 0; entry < forces.length; entry += 2) {
    const [x, y] = [factor * forces[entry], factor * forces[entry + 1]];
    for (let at = 0; 2 * at < sum.length; at++) {
      const real = receptance.real.get(at, row + entry / 2);
      const lag = receptance.imaginary.get(at, row + entry / 2);
      sum[2 * at] += real * x - lag * y;
      sum[2 * at + 1] += real * y + lag * x;
    }
  }
}

/** The state that balances the structure if each g follows its tangent. */
function solveLinear(
  problem: SlipProblem,
  tangents: readonly Tangent[],
  lu: LuFactorization,
): SlipState | undefined {
  const { dashpots, springs } = problem;
  const columns = Matrix.identity(lu.size);
  const slips = problem.unresisted.slice();
  dashpots.forEach((dashpot, index) => {
    const { constant, slopes } = tangents[index];
    const still = constant.map(() => 0);
    addResponse(problem, dashpot, excessForce(dashpot, springs, still, constant), -1, slips);
    slopes.forEach((slope, entry) => {
      const forces = excessForce(dashpot, springs, still.with(entry, 1), slope);
      addResponse(problem, dashpot, forces, 1, columns.row(2 * dashpot.row + entry));
    });
  });
  if (!lu.factor(columns.transposed())) return undefined;
  lu.solve(slips);
  return dashpots.map(({ row, size }, index) => {
    const { constant, slopes } = tangents[index];
    const slip = [...slips.subarray(2 * row, 2 * (row + size))];
    const share = constant.map((value, i) =>
      slopes.reduce((sum, slope, entry) => sum + slope[i] * slip[entry], value),
    );
    return { slip, share };
  });
}

/** Newton's method, with all floors `raised` by a factor. It returns its last iterate either way. */
function* iterate(
  problem: SlipProblem,
  start: SlipState,
  raised: number,
): Work<never, { state: SlipState; settled: boolean }> {
  const { dashpots, coefficients, unresisted } = problem;
  const lu = new LuFactorization(unresisted.length);
  const tolerance = raised === 1 ? TOLERANCE.final : TOLERANCE.onTheWay;
  const lengthsOf = dashpots.map((dashpot) => {
    const floor = raised * floorOf(dashpot, problem);
    return (slip: Phasors): Axes => dashpotLengths(slip, floor, coefficients);
  });
  const isNear = (now: Phasors, before: Phasors, scale: number): boolean =>
    now.every((value, entry) => Math.abs(value - before[entry]) <= tolerance * scale);

  let state = start;
  for (let step = 0; step < MOST_STEPS; step++) {
    const before = state;
    const tangents = before.map(({ slip, share }, index) =>
      tangentAt(slip, share, lengthsOf[index]),
    );
    const after = solveLinear(problem, tangents, lu);
    if (!after) break;
    state = after;
    const settled = state.every(
      ({ slip, share }, index) =>
        isNear(slip, before[index].slip, lengthsOf[index](slip).major) &&
        isNear(share, before[index].share, 1),
    );
    if (settled) return { state, settled };
    yield;
  }
  return { state, settled: false };
}

/**
 * Starts from a neighbouring solution if that works. Otherwise the floors start so high that the
 * dashpots are nearly linear, and are lowered in stages. Undefined if it does not settle.
 */
export function* settleSlip(
  problem: SlipProblem,
  neighbour?: SlipState,
): Work<never, SlipState | undefined> {
  if (problem.dashpots.length === 0) return [];
  const direct = neighbour && (yield* iterate(problem, neighbour, 1));
  if (direct?.settled) return direct.state;

  let state: SlipState = problem.dashpots.map(({ size }) => {
    const still = new Array<number>(2 * size).fill(0);
    return { slip: still, share: still };
  });
  for (let raised = 1 / FLOOR; raised > 1; raised /= LOWERING) {
    ({ state } = yield* iterate(problem, state, raised));
  }
  const last = yield* iterate(problem, state, 1);
  return last.settled ? last.state : undefined;
}
