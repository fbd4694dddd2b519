/** Columns of numbers read from a solution's points. */
import type { Curve, Point, Quantity } from "../../../analysis/result.ts";
import type { ResponseView } from "../../../study/view/response-view.ts";
import type { Solution } from "../../state/solution.ts";

export interface Series {
  name: string;
  /** For each curve, a value for each point. */
  values: Float64Array[];
}

type Measure = ResponseView["measure"];

const TIE = 1e-5;

/** Ghosts, limits and pins stay the same over many redraws. */
const columns = new WeakMap<Curve, Map<string, Float64Array>>();

function column(curve: Curve, key: string, read: (points: Point[]) => Float64Array): Float64Array {
  const known = columns.get(curve) ?? new Map<string, Float64Array>();
  const values = known.get(key) ?? read(curve.points);
  columns.set(curve, known.set(key, values));
  return values;
}

function seriesOf(
  { curves }: Solution,
  name: string,
  key: string,
  read: (point: Point) => number,
  finish = (values: Float64Array) => values,
): Series {
  const readAll = (points: Point[]): Float64Array => finish(new Float64Array(points.map(read)));
  return { name, values: curves.map((curve) => column(curve, key, readAll)) };
}

/** Adds whole turns to phases in degrees, so that no step is longer than half a turn. */
function unwrapPhase(phases: Float64Array): Float64Array {
  let last = phases.at(0) ?? 0;
  return phases.map((phase) => (last = phase + 360 * Math.round((last - phase) / 360)));
}

export function outputNames({ curves }: Solution): string[] {
  return Object.keys(curves.at(0)?.points.at(0)?.outputs ?? {});
}

export function quantitySeries(solution: Solution, quantity: Quantity, factor: number): Series {
  const name = solution.curves.at(0)?.name ?? "";
  const read = (point: Point): number => factor * (point[quantity] ?? NaN);
  return seriesOf(solution, name, `${quantity} ${factor}`, read);
}

export function outputSeries(solution: Solution, name: string, measure: Measure): Series {
  return seriesOf(solution, name, `${measure} ${name}`, ({ outputs }) => outputs[name][measure]);
}

export function phaseSeries(solution: Solution, name: string): Series {
  const read = ({ outputs }: Point): number => outputs[name].phaseDeg;
  return seriesOf(solution, name, `phase ${name}`, read, unwrapPhase);
}

/** The first among equals, or round-off would choose among the blades of a tuned wheel. */
export function largestOutput({ outputs }: Point, names: string[], measure: Measure): string {
  const size = (name: string): number => outputs[name][measure];
  return names.reduce((best, name) => (size(name) > (1 + TIE) * size(best) ? name : best));
}

export function envelopeSeries(solution: Solution, names: string[], measure: Measure): Series {
  const read = ({ outputs }: Point): number =>
    names.reduce((largest, name) => Math.max(largest, outputs[name][measure]), 0);
  return seriesOf(solution, "Envelope", `envelope ${measure} ${JSON.stringify(names)}`, read);
}
