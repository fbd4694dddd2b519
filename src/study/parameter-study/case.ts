/** A parameter study is made of cases: the study with a few fields set, solved on its own. */
import type { CurveHeader, Quantity, Summary } from "../../analysis/result.ts";
import type { Study } from "../schema.ts";
import { parsePath, setValue } from "../set-value.ts";

/** Values by path, written as `--set` takes them. */
export type Settings = Record<string, unknown>;

/** What is wanted of a case. */
export type CaseTask =
  /** The resonance near a frequency; the whole analysis if that is not simply found. */
  | { kind: "resonance"; nearHz: number }
  | { kind: "analysis"; keepsCurves: boolean }
  /** The highest peak of a response, and nothing that it does not need. */
  | { kind: "peak" }
  /** Sextro's estimate, for these standard deviations of the wheel's patterns. */
  | { kind: "sensitivity"; deviations: number[]; percentiles: number[] };

export interface CaseRequest {
  /** What the case stands for in tables and charts, by the names of the parameters. */
  values: Record<string, number>;
  settings: Settings;
  task: CaseTask;
  /** Sets a case apart from the ordinary ones of its study, such as the tuned wheel. */
  role?: string;
}

/** A curve reduced to what a family of them shows. `first` is the largest output's. */
export interface CaseCurve extends CurveHeader {
  columns: Partial<Record<Quantity | "first", number[]>>;
}

/** What solving a case gives. It depends on the study and the request alone. */
export interface CaseOutcome {
  status: "complete" | "failed";
  reason?: string;
  warnings?: string[];
  /** Empty for a failed case, whose figures must enter nothing. */
  summary: Summary;
  curves?: CaseCurve[];
}

export interface CaseResult extends Omit<CaseRequest, "task">, CaseOutcome {
  /** Together these name the case, wherever and whenever it is solved. Both count from 0. */
  lane: number;
  step: number;
}

export function caseKey({ lane, step }: Pick<CaseResult, "lane" | "step">): string {
  return `${lane}.${step}`;
}

export function inOrder(cases: Iterable<CaseResult>): CaseResult[] {
  return [...cases].sort((a, b) => a.lane - b.lane || a.step - b.step);
}

export function failedCase(reason: string): CaseOutcome {
  return { status: "failed", reason, summary: {} };
}

/** The study of one case, without the parameter study. It is not checked. */
export function studyOfCase(study: Study, settings: Settings): unknown {
  const base = Object.fromEntries(
    Object.entries(study).filter(([key]) => key !== "parameterStudy"),
  );
  return Object.entries(settings).reduce<unknown>(
    (edited, [path, value]) => setValue(edited, parsePath(path), value),
    base,
  );
}
