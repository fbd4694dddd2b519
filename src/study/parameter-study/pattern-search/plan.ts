/** Iterated local search: take any neighbour that is better, and jump away when none is found. */
import { buildMistuning, type MistuningSpec } from "../../../model/mistuning.ts";
import { seededRandom } from "../../../numerics/random.ts";
import type { Study } from "../../schema.ts";
import type { CaseRequest } from "../case.ts";
import { scatterOn, streamsOf } from "../monte-carlo/draws.ts";
import { TUNED_CASE, wheelOf } from "../monte-carlo/tuned-wheel.ts";
import type { Evaluate, Plan } from "../plan.ts";
import { concludePatternSearch, costOf, SCATTERED_ROLE } from "./conclude.ts";
import { movesFor, type Pattern } from "./moves.ts";
import { casesPerTrial, type PatternSearchSpec } from "./schema.ts";

/** For each blade: the moves in a row that may fail before the search jumps. */
const PATIENCE = 8;
/** A pattern met again costs no case. This ends the search of a wheel that has few. */
const MOVES_PER_TRIAL = 20;

export function planPatternSearch(spec: PatternSearchSpec, study: Study): Plan {
  const { goal, restarts, trials } = spec;
  const { mistuning, blades } = wheelOf(study);
  const seedOf = streamsOf(spec.seed);

  function requestsFor(pattern: Pattern, values: CaseRequest["values"]): CaseRequest[] {
    const listed: MistuningSpec = { pattern: "list", values: [...pattern] };
    const request = (wheel: MistuningSpec): CaseRequest => ({
      values,
      settings: { "structure.mistuning": wheel },
      task: { kind: "peak" },
    });
    if (goal.find !== "intentional") return [request(listed)];
    const scattered = Array.from({ length: goal.samples }, (_, sample) => {
      const seed = seedOf(sample, "mistuning");
      const scatter = { distribution: "uniform", strength: goal.scatter, seed } as const;
      return { ...request(scatterOn(listed, scatter, blades)), role: SCATTERED_ROLE };
    });
    return [request(listed), ...scattered];
  }

  async function search(restart: number, evaluate: Evaluate): Promise<void> {
    // The search scatters no preloads, so that stream is free for its moves.
    const random = seededRandom(seedOf(restart, "preloadScatter"));
    const moves = movesFor(goal, buildMistuning(mistuning)(blades), random);
    const costs = new Map<string, number>();
    const judge = async (pattern: Pattern): Promise<{ pattern: Pattern; cost: number }> => {
      const key = pattern.join();
      const values = { restart, trial: costs.size + 1 };
      const cost = costs.get(key) ?? costOf(goal, await evaluate(requestsFor(pattern, values)));
      costs.set(key, cost);
      return { pattern, cost };
    };

    let current = await judge(restart === 1 ? moves.first : moves.any());
    let best = current;
    let failures = 0;
    for (let move = 0; costs.size < trials && move < MOVES_PER_TRIAL * trials; move++) {
      const jumps = ++failures > PATIENCE * blades;
      const from = jumps ? moves.neighbour(moves.neighbour(best.pattern)) : current.pattern;
      const next = await judge(moves.neighbour(from));
      if (jumps || next.cost < current.cost) [current, failures] = [next, 0];
      if (next.cost < best.cost) best = next;
    }
  }

  return {
    lanes: 1 + restarts,
    expectedCases: 1 + restarts * trials * casesPerTrial(goal),
    async runLane(lane, evaluate) {
      await (lane === 0 ? evaluate([TUNED_CASE]) : search(lane, evaluate));
    },
    conclude: (cases) => concludePatternSearch(goal, blades, cases),
  };
}
