/** The designs that the optimiser has tried, against one of its parameters. */
import {
  bestOf,
  conditionsOf,
  designsOf,
  limitOf,
} from "../../../study/parameter-study/optimisation/designs.ts";
import type { OptimisationSpec } from "../../../study/parameter-study/optimisation/schema.ts";
import type { CaseResult } from "../../../study/parameter-study/case.ts";
import type { Findings } from "../../state/case-runner.ts";
import { figureMeasure, percent, valueMeasure, written } from "../measures.ts";
import { ACCENT, figureOf, MUTED, SOFT, suitsLog, type Picture, type Spot } from "./picture.ts";
import { reading } from "./sweep.ts";

const WASH = "color-mix(in srgb, var(--success) 14%, transparent)";

/** How the summary numbers the parameters. */
export const ending = (axis: number): string => (axis === 0 ? "" : String(axis + 1));

export function designsTried(
  { study, cases, conclusion, finished }: Findings,
  spec: OptimisationSpec,
  axis: number,
  log: boolean | null,
): Picture {
  const { name, min, max, scale } = spec.parameters[axis];
  const measure = figureMeasure(study, spec.objective);
  const spotOf = (result: CaseResult): Spot => [
    result.values[name],
    figureOf(result, spec.objective),
  ];
  const designs = designsOf(spec, conditionsOf(spec, study).length, cases);
  const best = bestOf(designs);
  const line = designs
    .filter(({ values }) => values.every((value, i) => i === axis || value === best?.values[i]))
    .sort((a, b) => a.values[axis] - b.values[axis])
    .map(({ worst }) => worst);
  const onLine = new Set(line);
  const others = cases.filter((result) => !onLine.has(result));
  const marks = cases
    .map((result) => ({
      at: spotOf(result),
      result,
      reading: reading(result, spec.objective, measure),
    }))
    .sort((a, b) => a.at[0] - b.at[0]);
  const isAlone = spec.parameters.length === 1;
  const lineName = spec.conditions.length > 0 ? "Worst case of each design" : "Designs tried";
  const picture: Picture = {
    x: { ...valueMeasure(study, name), log: scale === "log", reaches: [min, max] },
    y: {
      ...measure,
      log: suitsLog(
        marks.map(({ at }) => at[1]),
        log,
      ),
    },
    boxes: [],
    traces: [
      { spots: others.map(spotOf), colour: SOFT, look: "dots" },
      { spots: line.map(spotOf), colour: ACCENT, look: "joined-dots" },
    ],
    marks,
    keys: [
      {
        name: isAlone ? lineName : "With the others at their best",
        colour: ACCENT,
        look: "joined-dots",
      },
    ],
    best: best && { name: finished ? "Best" : "Best so far", result: best.worst },
  };
  if (others.length > 0) picture.keys.push({ name: "Other cases", colour: SOFT, look: "dots" });
  // The band is outlined last, so before the end it would look narrower than it is.
  if (!best || !finished) return picture;
  const [from, to] = ["bandFrom", "bandTo"].map((key) => conclusion.summary[key + ending(axis)]);
  const limit = (spec.goal === "minimise" ? 1 : -1) * limitOf(spec, best);
  picture.boxes.push({ from: [from, -Infinity], to: [to, Infinity], colour: WASH });
  picture.traces.unshift({
    spots: [
      [min, limit],
      [max, limit],
    ],
    colour: MUTED,
    look: "dashed",
  });
  picture.keys.push({
    name: `Within ${written(spec.band, percent(""))} of the best`,
    colour: WASH,
    look: "box",
  });
  return picture;
}
