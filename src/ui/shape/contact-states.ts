/** What a marker shows of its contact's points and coordinates. */
import type { ContactDetails } from "../../analysis/point-details.ts";
import type { ContactState } from "../../contact/law.ts";

/** From the most to the least telling: one slipping face makes a slipping contact. */
const STATES: readonly ContactState[] = ["slip", "microslip", "stick", "closed", "open"];
const RANKS = Object.fromEntries(STATES.map((state, rank) => [state, rank]));

/** More points than these are an interface, which is in microslip while only some of them slip. */
const MOST_FACES = 8;

export function cycleOfStates(points: readonly ContactDetails[]): ContactState[] {
  return points[0].coordinates[0].state.map((_, sample) => {
    let telling = RANKS.open;
    let sticks = false;
    for (const { coordinates } of points) {
      let own = RANKS.open;
      for (const { state } of coordinates) own = Math.min(own, RANKS[state[sample]]);
      telling = Math.min(telling, own);
      sticks ||= own === RANKS.stick;
    }
    const isPartial = points.length > MOST_FACES && sticks && telling === RANKS.slip;
    return isPartial ? "microslip" : STATES[telling];
  });
}

interface Cycle {
  states?: readonly ContactState[];
  lag: number;
}

/** Undefined where the analysis has no contact forces, as a linear one has not. */
export function stateAt({ states, lag }: Cycle, phase: number): ContactState | undefined {
  return states?.at(Math.round((phase - lag) * states.length) % states.length);
}

/** The states that some marker takes during the cycle. */
export function statesShown(cycles: readonly Cycle[]): ContactState[] {
  return STATES.filter((state) => cycles.some(({ states }) => states?.includes(state)));
}
