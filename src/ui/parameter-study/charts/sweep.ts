/** A sweep's design curves and its map. */
import type { CaseResult } from "../../../study/parameter-study/case.ts";
import type { Parameter } from "../../../study/parameter-study/parameter.ts";
import { valuesOf } from "../../../study/parameter-study/targets.ts";
import type { Study } from "../../../study/schema.ts";
import type { Findings } from "../../state/case-runner.ts";
import { figureMeasure, valueMeasure, written, type Measure } from "../measures.ts";
import {
  extent,
  figureOf,
  groupBy,
  LINE_RAMP,
  MAP_RAMP,
  seriesColour,
  shade,
  suitsLog,
  type Box,
  type Mark,
  type Picture,
  type Scale,
  type Spot,
  type Trace,
} from "./picture.ts";

/** More lines than this get a colour scale in place of a legend. */
const MOST_KEYS = 6;
const MOST_DOTS = 40;

export interface SweepChoices {
  /** The one along the horizontal axis comes first. */
  parameters: readonly Parameter[];
  figure: string;
  log: boolean | null;
}

export const sortedValues = (study: Study, parameter: Parameter): number[] =>
  valuesOf(study, parameter).sort((a, b) => a - b);

function scaleOf(study: Study, parameter: Parameter): Scale {
  const { spacing } = parameter.values;
  const reaches = extent(valuesOf(study, parameter));
  const log = suitsLog(reaches, spacing === "list" ? null : spacing === "log");
  return { ...valueMeasure(study, parameter.name), log, reaches };
}

/** A colour for each of a parameter's values, which does not change while the cases come in. */
export function colouring(
  study: Study,
  parameter: Parameter,
): Pick<Picture, "keys" | "ramp"> & { colourOf: (value: number) => string } {
  const values = sortedValues(study, parameter);
  const measure = valueMeasure(study, parameter.name);
  const ranks = new Map(values.map((value, rank) => [value, rank]));
  if (values.length > MOST_KEYS) {
    const [low, high] = extent(values).map((value) => written(value, measure));
    return {
      keys: [],
      ramp: { label: measure.label, low, high, colours: LINE_RAMP },
      colourOf: (value) => shade(LINE_RAMP, (ranks.get(value) ?? 0) / (values.length - 1)),
    };
  }
  const colourOf = (value: number): string => seriesColour(ranks.get(value) ?? 0);
  const keys = values.map((value) => ({
    name: `${measure.label} ${written(value, measure)}`,
    colour: colourOf(value),
    look: "line" as const,
  }));
  return { keys, colourOf };
}

export function reading(result: CaseResult, figure: string, measure: Measure): string {
  return `${measure.label} ${written(figureOf(result, figure), measure)}`;
}

export function designCurves({ study, cases }: Findings, choices: SweepChoices): Picture {
  const { parameters, figure } = choices;
  const [across, other] = [parameters[0], parameters.at(1)];
  const measure = figureMeasure(study, figure);
  const colours = other && colouring(study, other);
  const places = sortedValues(study, across);
  const rows = [...groupBy(cases, ({ values }) => (other ? values[other.name] : 0))];
  const marks: Mark[] = [];
  const traces = rows
    .sort(([a], [b]) => a - b)
    .map(([level, row]): Trace => {
      const found = new Map(row.map((result) => [result.values[across.name], result]));
      const spots = places.map((x): Spot => {
        const result = found.get(x);
        const at = [x, result ? figureOf(result, figure) : NaN] as const;
        if (result) marks.push({ at, result, reading: reading(result, figure, measure) });
        return at;
      });
      const isSparse = places.length <= MOST_DOTS && rows.length <= MOST_KEYS;
      const colour = colours?.colourOf(level) ?? seriesColour(0);
      return { spots, colour, look: isSparse ? "joined-dots" : "line" };
    });
  const heights = marks.map(({ at }) => at[1]);
  return {
    x: scaleOf(study, across),
    y: { ...measure, log: suitsLog(heights, choices.log) },
    boxes: [],
    traces,
    marks,
    keys: colours?.keys ?? [],
    ramp: colours?.ramp,
  };
}

/** Each value's cell reaches half way to its neighbours. */
function cellsOf(values: readonly number[], log: boolean): Map<number, Spot> {
  const [there, back] = log ? [Math.log, Math.exp] : [Number, Number];
  const places = values.map((value) => there(value));
  const lone = log ? 1 : Math.abs(places[0]) || 1;
  return new Map(
    places.map((place, i) => {
      const below = i > 0 ? place - places[i - 1] : undefined;
      const above = i + 1 < places.length ? places[i + 1] - place : undefined;
      const [down, up] = [below ?? above ?? lone, above ?? below ?? lone];
      return [values[i], [back(place - down / 2), back(place + up / 2)]];
    }),
  );
}

export function sweepMap({ study, cases }: Findings, choices: SweepChoices): Picture {
  const { parameters, figure } = choices;
  const measure = figureMeasure(study, figure);
  const [x, y] = parameters.map((parameter) => {
    const scale = scaleOf(study, parameter);
    const cells = cellsOf(sortedValues(study, parameter), scale.log);
    return { cells, scale: { ...scale, tight: true, reaches: extent([...cells.values()].flat()) } };
  });
  const marks = cases
    .map((result): Mark => {
      const at = [result.values[parameters[0].name], result.values[parameters[1].name]] as const;
      return { at, result, reading: reading(result, figure, measure) };
    })
    .sort((a, b) => a.at[1] - b.at[1] || a.at[0] - b.at[0]);
  const [low, high] = extent(cases.map((result) => figureOf(result, figure)));
  const log = suitsLog([low, high], choices.log);
  const along = log ? Math.log : Number;
  const boxes = marks.flatMap(({ at, result }): Box[] => {
    const [value, column, row] = [figureOf(result, figure), x.cells.get(at[0]), y.cells.get(at[1])];
    if (!Number.isFinite(value) || !column || !row) return [];
    const share = (along(value) - along(low)) / (along(high) - along(low)) || 0;
    return [{ from: [column[0], row[0]], to: [column[1], row[1]], colour: shade(MAP_RAMP, share) }];
  });
  const ramp = {
    label: measure.label,
    log,
    low: written(low, measure),
    high: written(high, measure),
    colours: MAP_RAMP,
  };
  return { x: x.scale, y: y.scale, boxes, traces: [], marks, keys: [], ramp };
}
