/** What is plotted against what. It follows from the shape of the curves, not from the analysis. */
import { isDiagram, type Quantity } from "../../../analysis/result.ts";
import { RESULT_LABELS } from "../../../formats/result-labels.ts";
import { unitsOf } from "../../../study/units.ts";
import type { ResponseView } from "../../../study/view/response-view.ts";
import type { Solution } from "../../state/solution.ts";
import { distinctOutputs } from "./alike-outputs.ts";
import { highest } from "./peaks.ts";
import {
  frequencyReading,
  measureReading,
  readingOf,
  type QuantityReading,
  type Reading,
} from "./readings.ts";
import {
  envelopeSeries,
  largestOutput,
  outputNames,
  outputSeries,
  phaseSeries,
  quantitySeries,
  type Series,
} from "./series.ts";

export interface Subplot extends Reading {
  shows: "outputs" | "phase" | Quantity;
  log: boolean;
  /** The outputs that its series are the envelope of, if they are one. */
  envelopeOf?: string[];
  /** What any solution has to show here, in the subplot's unit. */
  seriesOf: (solution: Solution) => Series[];
}

export interface Plan {
  /** With its frequency unit settled, so that every other solution is converted to the same. */
  view: ResponseView;
  parameter: Quantity;
  discrete: boolean;
  /** Whether its curves are the families of a tuned wheel's modes. */
  diagram: boolean;
  x: QuantityReading;
  positionsOf: (solution: Solution) => Float64Array[];
  subplots: Subplot[];
  /** The quantities that only the readout gives. */
  unplotted: Quantity[];
  /** The subplot whose highest point is the headline. */
  peaked: Subplot | undefined;
  /** The outputs that are drawn by name, in the order of their colours. */
  chosen: string[];
  /** How many colours the solution's outputs or families take. */
  colours: number;
}

/** Up to this many outputs are drawn each in its own colour, unless the user has chosen. */
const FEW_OUTPUTS = 4;
/** These tell which mode a point is. */
const LABELS: Quantity[] = ["family", "nodalDiameter", "travel", "engineOrder", "tunedMac"];
const PEAKED: Subplot["shows"][] = ["outputs", "dampingRatio", "equivalentDamping"];

function chosenOutputs(names: string[], { outputs }: ResponseView): string[] {
  const listed = names.filter((name) => outputs?.includes(name));
  const automatic = outputs === null || (outputs.length > 0 && listed.length === 0);
  return names.length === 1 || (automatic && names.length <= FEW_OUTPUTS) ? names : listed;
}

function namesInUnit(solution: Solution, unit: string): string[] {
  const units = unitsOf(solution.study);
  return outputNames(solution).filter((name) => units.ofOutput(name, "first") === unit);
}

/** One for each unit, since a slope cannot share an axis, or an envelope, with a deflection. */
function amplitudeSubplots(solution: Solution, chosen: string[], view: ResponseView): Subplot[] {
  const { measure, scale } = view;
  const units = unitsOf(solution.study);
  const shown = chosen.length > 0 ? chosen : outputNames(solution);
  return [...new Set(shown.map((name) => units.ofOutput(name, measure)))].map((unit) => ({
    ...measureReading(measure, unit),
    shows: "outputs",
    log: scale === "log",
    envelopeOf:
      chosen.length > 0 ? undefined : distinctOutputs(solution.study, namesInUnit(solution, unit)),
    seriesOf(other) {
      const names = namesInUnit(other, unit);
      if (chosen.length === 0 && names.length > 0) return [envelopeSeries(other, names, measure)];
      const shared = chosen.filter((name) => names.includes(name));
      return shared.map((name) => outputSeries(other, name, measure));
    },
  }));
}

/** The output that reaches the top of an envelope. */
function leader(solution: Solution, subplot: Subplot, { measure }: ResponseView): string[] {
  const peak = highest(subplot.seriesOf(solution));
  if (!peak) return [];
  const point = solution.curves[peak.curve].points[peak.index];
  return [largestOutput(point, namesInUnit(solution, subplot.unit), measure)];
}

function phaseSubplot(names: string[], namesOutput: boolean): Subplot {
  const { label, unit } = RESULT_LABELS.phaseDeg;
  return {
    label: namesOutput ? `${label} of ${names.join()}` : label,
    unit,
    shows: "phase",
    log: false,
    seriesOf(other) {
      const present = outputNames(other);
      return names.filter((name) => present.includes(name)).map((name) => phaseSeries(other, name));
    },
  };
}

function quantitySubplot(
  quantity: Quantity,
  { study, curves }: Solution,
  view: ResponseView,
): Subplot {
  const reading = readingOf(quantity, study, view);
  // Linear modes span decades of frequency, while one nonlinear mode moves by a few percent.
  const suitsLog = quantity !== "frequency" || curves[0].discrete || isDiagram(curves[0]);
  return {
    ...reading,
    shows: quantity,
    // Energy grows as a power of the amplitude, which only a log axis shows.
    log: quantity === "dissipatedEnergy" || (view.scale === "log" && suitsLog),
    seriesOf(other) {
      const { label, unit, factor } = readingOf(quantity, other.study, view);
      const fits = label === reading.label && unit === reading.unit;
      const has = other.curves.at(0)?.quantities.includes(quantity);
      return fits && has ? [quantitySeries(other, quantity, factor)] : [];
    },
  };
}

function outputSubplots(
  solution: Solution,
  ghost: Solution | undefined,
  chosen: string[],
  view: ResponseView,
): Subplot[] {
  const amplitudes = amplitudeSubplots(solution, chosen, view);
  if (!view.phase) return amplitudes;
  if (chosen.length > 0) return [...amplitudes, phaseSubplot(chosen, false)];
  // A growing curve keeps changing its leader, so the last one holds until the run has ended.
  const held = ghost && !solution.header ? leader(ghost, amplitudes[0], view) : [];
  const holds = outputNames(solution).some((name) => held.includes(name));
  return [...amplitudes, phaseSubplot(holds ? held : leader(solution, amplitudes[0], view), true)];
}

/** What places another solution along a plan's axis. A response has both a frequency and a speed. */
function alongAxis(
  { study, curves }: Solution,
  parameter: Quantity,
  view: ResponseView,
): [Quantity, QuantityReading] {
  const own = curves.at(0)?.parameter ?? parameter;
  if (parameter === "speedRpm" && own === "frequency") return [own, frequencyReading(study, "rpm")];
  const quantity = parameter === "frequency" && own === "speedRpm" ? parameter : own;
  return [quantity, readingOf(quantity, study, view)];
}

/** Undefined until the solution has a point. */
export function planOf(
  solution: Solution,
  asked: ResponseView,
  ghost?: Solution,
): Plan | undefined {
  const curve = solution.curves.at(0);
  if (!curve?.points.length) return undefined;
  const { parameter, quantities, discrete } = curve;
  const diagram = isDiagram(curve);
  // A frequency reads as a rotor speed only where one order applies, and no speed is shown already.
  const fits = asked.frequencyUnit !== "rpm" || !(diagram || parameter === "speedRpm");
  const frequencyUnit = (fits ? asked.frequencyUnit : null) ?? solution.study.analysis.unit;
  const view = { ...asked, frequencyUnit };
  const showsOutputs = quantities.every((quantity) => quantity === "frequency");
  const plotted = showsOutputs ? [] : quantities.filter((quantity) => !LABELS.includes(quantity));
  const chosen = showsOutputs ? chosenOutputs(outputNames(solution), view) : [];
  const subplots = showsOutputs
    ? outputSubplots(solution, ghost, chosen, view)
    : plotted.map((quantity) => quantitySubplot(quantity, solution, view));
  return {
    view,
    parameter,
    discrete,
    diagram,
    x: readingOf(parameter, solution.study, view),
    positionsOf(other) {
      const [quantity, { factor }] = alongAxis(other, parameter, view);
      return quantitySeries(other, quantity, factor).values;
    },
    subplots,
    unplotted: quantities.filter((quantity) => !plotted.includes(quantity)),
    peaked: discrete ? undefined : subplots.find(({ shows }) => PEAKED.includes(shows)),
    chosen,
    colours: Math.max(chosen.length, ...solution.curves.map(({ points }) => points[0].family ?? 0)),
  };
}

/** Why another solution cannot be drawn on a plan's axes, if it cannot. */
export function obstacleTo(other: Solution, plan: Plan): string | undefined {
  const curve = other.curves.at(0);
  if (!curve) return "could not be solved";
  if (isDiagram(curve) !== plan.diagram) return "not drawn: it is another kind of result";
  const [, { label, unit }] = alongAxis(other, plan.parameter, plan.view);
  if (label !== plan.x.label) return `not drawn: its axis is ${label.toLowerCase()}`;
  if (unit !== plan.x.unit) return "not drawn: its units differ";
  const shares = plan.subplots.some(
    ({ shows, seriesOf }) => shows !== "phase" && seriesOf(other).length > 0,
  );
  return shares ? undefined : "not drawn: its outputs or their units differ";
}
