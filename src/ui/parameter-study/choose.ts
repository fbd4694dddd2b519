/** From the view's choices, which may have been made for another study, to what is shown. */
import { levelsOf } from "../../study/parameter-study/monte-carlo/draws.ts";
import type { OptimisationSpec } from "../../study/parameter-study/optimisation/schema.ts";
import type { SweepSpec } from "../../study/parameter-study/sweep/schema.ts";
import type { ParameterStudyView } from "../../study/view/parameter-study-view.ts";
import type { Findings } from "../state/case-runner.ts";
import { designsTried } from "./charts/designs.ts";
import { columnMeasure, columnsOf, family } from "./charts/family.ts";
import type { Picture } from "./charts/picture.ts";
import { bestCase, patternFound, searchProgress } from "./charts/search.ts";
import { againstStrength, histogram } from "./charts/statistics.ts";
import { designCurves, sortedValues, sweepMap } from "./charts/sweep.ts";
import { figureMeasure, keysOf, percent, valueMeasure, written, type Measure } from "./measures.ts";

export type ChartName = NonNullable<ParameterStudyView["chart"]>;
export type Choices = Pick<
  ParameterStudyView,
  "chart" | "figure" | "quantity" | "across" | "slice" | "log"
>;

/** A choice that bears on the chart on show. */
export interface Choice<Value = string | number> {
  key: "figure" | "quantity" | "across" | "slice";
  label: string;
  value: Value;
  options: { value: Value; label: string }[];
}

export interface Shown {
  charts: ChartName[];
  chart: ChartName;
  choices: Choice[];
  /** Absent for a table. */
  picture?: Picture;
  /** Whether the figure is on a log scale; absent if that is no choice. */
  log?: boolean;
  strength?: number;
}

function among<Value>(values: readonly Value[], wanted: unknown, usual = values[0]): Value {
  return values.find((value) => value === wanted) ?? usual;
}

function choice<Value extends string | number>(
  view: Choices,
  key: Choice["key"],
  label: string,
  values: readonly Value[],
  labelOf: (value: Value) => string,
): Choice<Value> {
  const options = values.map((value) => ({ value, label: labelOf(value) }));
  return { key, label, value: among(values, view[key]), options };
}

const sliceOf = (view: Choices, measure: Measure, values: readonly number[]): Choice<number> =>
  choice(view, "slice", measure.label, values, (value) => written(value, measure));

const acrossOf = (view: Choices, { parameters }: SweepSpec | OptimisationSpec): Choice<number> =>
  choice(view, "across", "Against", [...parameters.keys()], (axis) => parameters[axis].name);

function ofSweep(findings: Findings, spec: SweepSpec, view: Choices): Shown {
  const { study, cases } = findings;
  const { parameters } = spec;
  const curve = cases.find(({ curves }) => curves?.length)?.curves?.[0];
  const isFollowed = spec.method === "resonance" && study.analysis.kind === "frequency-response";
  const hasFamily = curve !== undefined && !isFollowed && columnsOf(study, curve).length > 0;
  const charts: ChartName[] = [
    ...(hasFamily ? (["family"] as const) : []),
    "design",
    ...(parameters.length > 1 ? (["map"] as const) : []),
    "table",
  ];
  const chart = among(charts, view.chart, parameters.length > 1 ? "design" : charts[0]);
  const { log } = view;
  if (chart === "table") return { charts, chart, choices: [] };
  if (chart === "family" && curve) {
    const quantity = choice(
      view,
      "quantity",
      "Show",
      columnsOf(study, curve),
      (key) => columnMeasure(study, key).label,
    );
    const second = parameters.at(1);
    const slice =
      second && sliceOf(view, valueMeasure(study, second.name), sortedValues(study, second));
    const picture = family(findings, {
      parameters,
      slice: slice?.value,
      along: curve.parameter,
      column: quantity.value,
      log,
    });
    return {
      charts,
      chart,
      choices: slice ? [quantity, slice] : [quantity],
      picture,
      log: picture.y.log,
    };
  }
  const keys = keysOf(cases, "summary");
  const figure = choice(
    view,
    "figure",
    "Show",
    keys.length > 0 ? keys : ["peakAmplitude"],
    (key) => figureMeasure(study, key).label,
  );
  const across = acrossOf(view, spec);
  const lowest = bestCase(findings);
  const picture = (chart === "map" ? sweepMap : designCurves)(findings, {
    parameters: across.value === 0 ? parameters : parameters.toReversed(),
    figure: figure.value,
    log,
  });
  return {
    charts,
    chart,
    choices: [figure, across],
    picture: { ...picture, best: lowest && { name: "Lowest peak", result: lowest } },
    log: chart === "map" ? picture.ramp?.log : picture.y.log,
  };
}

export function choose(findings: Findings, view: Choices): Shown {
  const spec = findings.study.parameterStudy;
  const tabs = (...own: ChartName[]): Shown => {
    const charts: ChartName[] = [...own, "table"];
    return { charts, chart: among(charts, view.chart), choices: [] };
  };
  switch (spec?.kind) {
    case undefined:
      return tabs();
    case "sweep":
      return ofSweep(findings, spec, view);
    case "optimisation": {
      const shown = tabs("designs");
      if (shown.chart === "table") return shown;
      const across = acrossOf(view, spec);
      const picture = designsTried(findings, spec, across.value, view.log);
      return { ...shown, choices: [across], picture, log: picture.y.log };
    }
    case "monte-carlo": {
      const strengths = levelsOf(spec).map(({ strength }) => strength);
      const slice = sliceOf(view, percent("Strength"), strengths);
      const leading: ChartName[] = strengths.length > 1 ? ["strengths"] : [];
      const shown = {
        ...tabs(...leading, "histogram", "percentiles"),
        choices: [slice],
        strength: slice.value,
      };
      if (shown.chart === "strengths")
        return { ...shown, picture: againstStrength(findings, strengths) };
      return shown.chart === "histogram"
        ? { ...shown, picture: histogram(findings, slice.value) }
        : shown;
    }
    case "pattern-search": {
      const shown = tabs("progress", "pattern");
      if (shown.chart === "table") return shown;
      return {
        ...shown,
        picture: (shown.chart === "pattern" ? patternFound : searchProgress)(findings),
      };
    }
  }
}
