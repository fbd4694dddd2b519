/** The few figures that a parameter study was run for. */
import type { Summary } from "../../analysis/result.ts";
import type { OptimisationSpec } from "../../study/parameter-study/optimisation/schema.ts";
import type { Findings } from "../state/case-runner.ts";
import { ending } from "./charts/designs.ts";
import { bestCase } from "./charts/search.ts";
import { AMPLIFICATION } from "./charts/statistics.ts";
import {
  caseName,
  figureMeasure,
  percent,
  valueMeasure,
  written,
  type Measure,
} from "./measures.ts";
import { rowsOf } from "./tables.ts";

export interface Lead {
  label: string;
  value: number;
  text: string;
  detail?: string;
}

function lead(label: string, value: number | undefined, measure: Measure, detail?: string): Lead[] {
  if (value === undefined || Number.isNaN(value)) return [];
  return [{ label, value, text: written(value, measure), detail }];
}

export function interval(low: number | undefined, high: number | undefined): string | undefined {
  if (low === undefined || Number.isNaN(low)) return undefined;
  const [from, to] = [low, high].map((end) => written(end, AMPLIFICATION));
  return high === undefined || Number.isNaN(high) ? `above ${from}` : `${from} to ${to}`;
}

function optimum({ study, conclusion, finished }: Findings, spec: OptimisationSpec): Lead[] {
  const { summary } = conclusion;
  const objective = figureMeasure(study, spec.objective);
  const values = spec.parameters.flatMap(({ name }, axis) => {
    const measure = valueMeasure(study, name);
    const [from, to] = ["bandFrom", "bandTo"].map((key) =>
      written(summary[key + ending(axis)], measure, 3),
    );
    const band = `within ${written(spec.band, percent(""))}: ${from} to ${to}`;
    return lead(
      name,
      summary[`bestValue${ending(axis)}`],
      measure,
      finished ? band : "best so far",
    );
  });
  const detail = spec.conditions.length > 0 ? "in the worst case" : undefined;
  return values.length > 0
    ? [...values, ...lead(objective.label, summary[spec.objective], objective, detail)]
    : [];
}

function statistics(figures: Partial<Summary>): Lead[] {
  const withInterval = (label: string, key: string): Lead[] => {
    const ends = interval(figures[`${key}Low`], figures[`${key}High`]);
    return lead(label, figures[key], AMPLIFICATION, ends && `(${ends})`);
  };
  return [
    ...withInterval("Mean", "meanAmplification"),
    ...withInterval("95% below", "amplification95"),
    ...lead(
      "Highest",
      figures.highestAmplification,
      AMPLIFICATION,
      `of ${figures.samples ?? 0} wheels`,
    ),
  ];
}

const FOUND = {
  worst: "Worst amplification",
  intentional: "Best under scatter",
  order: "Best amplification",
};

/** `strength` chooses among those of a Monte Carlo study. */
export function headlineOf(findings: Findings, strength: number | undefined): Lead[] {
  const { study, conclusion, finished } = findings;
  const { summary } = conclusion;
  const spec = study.parameterStudy;
  switch (spec?.kind) {
    case undefined:
      return [];
    case "sweep": {
      const best = bestCase(findings);
      const [label, measure] = [
        finished ? "Lowest peak" : "Lowest peak so far",
        figureMeasure(study, "peakAmplitude"),
      ];
      return lead(
        label,
        summary.lowestPeakAmplitude,
        measure,
        best && `at ${caseName(study, best)}`,
      );
    }
    case "optimisation":
      return optimum(findings, spec);
    case "monte-carlo":
      return statistics(
        rowsOf(conclusion, "strengths").find((row) => row.strength === strength) ?? {},
      );
    case "pattern-search":
      return [
        ...lead(
          FOUND[spec.goal.find],
          summary.amplification,
          AMPLIFICATION,
          `of ${summary.patterns} patterns tried`,
        ),
        ...lead("At the start", summary.startAmplification, AMPLIFICATION),
        ...lead("Whitehead’s bound", summary.whiteheadBound, AMPLIFICATION),
      ];
  }
}
