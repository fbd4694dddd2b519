/** What the diagrams of a tuned wheel share: the model of one wave, and its modes as points. */
import { dampingSchema } from "../../model/damping.ts";
import { isMistuned, withoutMistuning, type ModelSpec } from "../../model/model-spec.ts";
import type { Model } from "../../model/model.ts";
import { isWheel, type WheelSpec } from "../../model/structures.ts";
import type { ComplexModes } from "../../numerics/gyroscopic-modes.ts";
import { checkReduction } from "../check-reduction.ts";
import { radiansPer, type FrequencyUnit } from "../fields.ts";
import { FourierBasis } from "../harmonic-balance/fourier-basis.ts";
import { PointMaker } from "../harmonic-balance/point-maker.ts";
import { modeAsHarmonic } from "../linear-modes/undamped-modes.ts";
import type { Point } from "../result.ts";
import { numberedDofOf } from "./check-symmetry.ts";
import { waveQuantities } from "./travel.ts";

export interface WheelSystem extends ModelSpec {
  structure: WheelSpec;
}

/** The study's wheel, tuned and undamped, with only the loads that all sectors share. */
export function tunedSystem(system: ModelSpec): WheelSystem {
  const { structure, contacts, loads, outputs } = withoutMistuning(system);
  if (!isWheel(structure)) throw new TypeError("Only a wheel has nodal diameters.");
  return {
    structure,
    damping: dampingSchema.parse({}),
    contacts,
    loads: loads.filter((load) => load.kind === "force" && numberedDofOf(load) === undefined),
    outputs,
  };
}

export function operatedAt(
  system: WheelSystem,
  engineOrder: number,
  speedRpm: number,
): WheelSystem {
  return { ...system, structure: { ...system.structure, engineOrder, speedRpm } };
}

/** Makes a point of each mode of one sector, with a modal mass of 1 for the whole wheel. */
export function waveMaker(
  model: Model,
  unit: FrequencyUnit,
): (modes: ComplexModes, family: number) => Point {
  const { blades = 1, engineOrder = 0 } = model.wheel ?? {};
  const maker = new PointMaker({ ...model, loads: [] }, new FourierBasis([1]), 1);
  return (modes, family) => {
    const omega = modes.frequencies[family];
    const shape = modeAsHarmonic(modes, family, 1 / Math.sqrt(blades));
    const { frequency, ...motion } = maker.make(shape, omega, omega / radiansPer(unit));
    return { frequency, family: family + 1, ...waveQuantities(engineOrder, blades), ...motion };
  };
}

export function checkTuned({ structure }: ModelSpec): string[] {
  if (!isMistuned(structure)) return [];
  return ["The diagram is that of the tuned wheel. Linear modes show what the mistuning does."];
}

/** Warns once, of the wave whose reduction ends lowest among those that their modes outreach. */
export function checkReach(waves: readonly { model: Model; highest: number }[]): string[] {
  const reach = ({ model }: { model: Model }): number => model.wheel?.highestFrequency ?? Infinity;
  return waves
    .toSorted((a, b) => reach(a) - reach(b))
    .flatMap(({ model, highest }) => checkReduction(model, highest))
    .slice(0, 1);
}
