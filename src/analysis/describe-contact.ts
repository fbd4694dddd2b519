import type { Cell, Contact, Footprint } from "../contact/law.ts";
import type { ModelContact } from "../model/model.ts";
import { Matrix } from "../numerics/matrix.ts";
import { multiply } from "../numerics/multiply.ts";
import { energyPerCycle } from "./harmonic-balance/energy.ts";
import { CELL_COORDINATES, jointStiffness } from "./joint-stiffness.ts";
import { marchCycle, type Period } from "./march-cycle.ts";
import type { ContactDetails, CoordinateCycle, Cycle, PatchDetails } from "./point-details.ts";

/** The points of faces keep about this many samples among them, which come to a few megabytes. */
const SAMPLE_BUDGET = 100_000;
const FEWEST_SAMPLES = 24;

function describePatch(
  { patch, face, preload, kt }: Footprint,
  [first, second, normal]: CoordinateCycle[],
): PatchDetails {
  const samples = first.state.length;
  let slip = 0;
  first.state.forEach((state, sample) => {
    if (state !== "slip" && state !== "microslip") return;
    const before = (sample + samples - 1) % samples;
    const step = ({ displacement, force }: CoordinateCycle): number =>
      displacement[sample] - displacement[before] - (force[sample] - force[before]) / kt;
    slip += Math.hypot(step(first), step(second));
  });
  const meanLoad = Math.max(preload + normal.forceHarmonics[0].amplitude, 0);
  return { patch, face, meanLoad, slip };
}

function thinned(cycle: CoordinateCycle, kept: number): CoordinateCycle {
  const { length } = cycle.state;
  if (kept >= length) return cycle;
  const some = <Value>(values: Value[]): Value[] =>
    Array.from({ length: kept }, (_, sample) => values[Math.round((sample * length) / kept)]);
  const { displacement, force, limit, state } = cycle;
  return {
    ...cycle,
    displacement: some(displacement),
    force: some(force),
    limit: some(limit),
    state: some(state),
  };
}

type Described = Pick<Contact, "law" | "label" | "footprint"> & {
  name: string;
  coordinates: Parameters<typeof marchCycle>[1];
};

/** `crowd` is the number of coordinates that share the budget of samples. */
function describeCycle(contact: Described, motion: Matrix, period: Period, crowd: number): Cycle {
  const { name, label, law, coordinates, footprint } = contact;
  const { cycles, forces } = marchCycle(law, coordinates, motion, period);
  const dissipatedEnergy = energyPerCycle(period.basis, forces, motion);
  const described = { name, label, dissipatedEnergy, slipsInPlane: law.slipsInPlane };
  if (!footprint) return { ...described, coordinates: cycles };
  const kept = Math.max(Math.floor(SAMPLE_BUDGET / crowd), FEWEST_SAMPLES);
  return {
    ...described,
    coordinates: cycles.map((cycle) => thinned(cycle, kept)),
    onFace: describePatch(footprint, cycles),
  };
}

export function describeContact(
  contact: ModelContact,
  allMotion: Matrix,
  period: Period,
): ContactDetails {
  const { name, source, blade, point, offset, coordinates } = contact;
  const motion = Matrix.fromRows(coordinates.map((_, axis) => allMotion.row(offset + axis)));
  const whole = { ...describeCycle(contact, motion, period, allMotion.rows), source, blade, point };
  const cells = contact.cells?.();
  if (!cells) return whole;

  const crowd = (allMotion.rows / coordinates.length) * cells.length * CELL_COORDINATES.length;
  const motions = cells.map(({ weights }) => multiply(Matrix.fromRows(weights), motion));
  const describeCell = (cell: Cell, index: number): Cycle => {
    const named = { ...cell, name: `${name}, ${cell.label ?? ""}`, coordinates: CELL_COORDINATES };
    return describeCycle(named, motions[index], period, crowd);
  };
  return {
    ...whole,
    cells: cells.map(describeCell),
    stiffness: jointStiffness(cells, motions, period),
  };
}
