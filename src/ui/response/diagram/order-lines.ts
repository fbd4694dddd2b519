/** The engine orders on a tuned wheel's diagrams. They follow from the study, without solving. */
import { ordersOf } from "../../../analysis/campbell/schema.ts";
import { isWheel, type WheelSpec } from "../../../model/structures.ts";
import { waveOf } from "../../../model/wheel/aliasing.ts";
import type { Axis, LegendEntry, Line, Path, Range, Stroke } from "../../plot/chart.ts";
import type { Scene } from "../chart/layers.ts";
import { frequencyReading } from "../chart/readings.ts";

export const FORWARD_DASH = "6 3";

const ORDER: Stroke = { colour: "ghost", width: 1 };
const OWN_ORDER: Stroke = { colour: "text", width: 1.25 };
const LABEL: Stroke = { colour: "text", width: 0, symbol: "none" };
/** More legs than this would shade the plot instead of showing a zigzag. */
const MOST_LEGS = 60;
/** Labels stand this far along their lines, clear of the plot's edge. */
const LABEL_PLACE = 0.93;

/** The part of y = offset + slope × x, for x in `across`, that lies within `up`. */
function clipped(offset: number, slope: number, across: Range, up: Range): Path[] {
  const ends = up.map((y) => (y - offset) / slope);
  const x = [Math.max(across[0], Math.min(...ends)), Math.min(across[1], Math.max(...ends))];
  if (!(x[0] < x[1])) return [];
  return [{ x, y: x.map((at) => Math.min(Math.max(offset + slope * at, up[0]), up[1])) }];
}

/** On a log axis a straight line bends, so it needs points along the way. */
function bent({ x, y }: Path): Path {
  const count = 32;
  const heights = Array.from({ length: count + 1 }, (_, i) =>
    i === count ? y[1] : y[0] * (y[1] / y[0]) ** (i / count),
  );
  const slope = (x[1] - x[0]) / (y[1] - y[0]);
  return { x: heights.map((height) => x[0] + slope * (height - y[0])), y: heights };
}

export function labelLine(name: string, places: { x: number; y: number; text: string }[]): Line {
  const path = { x: places.map(({ x }) => x), y: places.map(({ y }) => y) };
  return {
    name,
    stroke: LABEL,
    paths: [path],
    labels: places.map(({ text }) => text),
  };
}

/** `perRpm` is the frequency of order 1 at 1 rpm, in the axis's unit. */
function fan(orders: number[], own: number, perRpm: number, across: Axis, up: Axis): Line[] {
  const rays = orders.flatMap((order) =>
    clipped(0, Math.abs(order) * perRpm, across.range, up.range).map((path) => ({ order, path })),
  );
  const pathsOf = (isOwn: boolean): Path[] =>
    rays
      .filter(({ order }) => (order === own) === isOwn)
      .map(({ path }) => (up.log ? bent(path) : path));
  const along = (ends: ArrayLike<number>): number => ends[0] + LABEL_PLACE * (ends[1] - ends[0]);
  return [
    { name: "Engine orders", stroke: ORDER, paths: pathsOf(false) },
    { name: "Own order", stroke: OWN_ORDER, paths: pathsOf(true) },
    labelLine(
      "Order labels",
      rays.map(({ order, path }) => ({ x: along(path.x), y: along(path.y), text: `${order}×` })),
    ),
  ];
}

/** Order k stands at its aliased nodal diameter and at k times the rotor's frequency. */
function zigzag(wheel: WheelSpec, perRpm: number, across: Axis, up: Axis): Line[] {
  const { blades, engineOrder, speedRpm } = wheel;
  const first = perRpm * speedRpm;
  const diameters: Range = [Math.max(across.range[0], 0), Math.min(across.range[1], blades / 2)];
  const turns = Math.ceil(up.range[1] / (blades * first));
  const legs = (sign: 1 | -1): Path[] =>
    Array.from({ length: 2 * turns <= MOST_LEGS ? turns : 0 }, (_, turn) =>
      clipped((turn + Number(sign < 0)) * blades * first, sign * first, diameters, up.range),
    )
      .flat()
      .map((path) => (up.log ? bent(path) : path));

  const { nodalDiameter: x } = waveOf(engineOrder, blades);
  const y = Math.abs(engineOrder) * first;
  const isAcross = x >= across.range[0] && x <= across.range[1];
  const isSeen = isAcross && y > up.range[0] && y <= up.range[1];
  return [
    { name: "Backward orders", stroke: ORDER, paths: legs(1) },
    { name: "Forward orders", stroke: { ...ORDER, dash: FORWARD_DASH }, paths: legs(-1) },
    { name: "Own order", stroke: OWN_ORDER, paths: isAcross ? [{ x: [x, x], y: up.range }] : [] },
    {
      name: "Excitation",
      stroke: { colour: "text", width: 2, symbol: "diamond-open" },
      paths: isSeen ? [{ x: [x], y: [y] }] : [],
      labels: [`${engineOrder}×`],
    },
  ];
}

export function orderLines({ solution: { study }, plan }: Scene, across: Axis, up: Axis): Line[] {
  const { analysis, structure } = study;
  if (!isWheel(structure)) return [];
  const perRpm = frequencyReading(study, plan.view.frequencyUnit).perStandard / 60;
  if (analysis.kind !== "campbell") return zigzag(structure, perRpm, across, up);
  const own = structure.engineOrder;
  return fan(ordersOf(analysis, own), own, perRpm, across, up);
}

export function orderEntries({ solution: { study } }: Scene): LegendEntry[] {
  const { analysis, structure } = study;
  if (!isWheel(structure)) return [];
  const own = { name: `Order ${structure.engineOrder}`, stroke: OWN_ORDER };
  if (analysis.kind === "campbell") {
    const note = "its modes are bold";
    const others = { name: "Other orders", stroke: ORDER };
    return structure.engineOrder === 0 ? [others] : [{ ...own, note }, others];
  }
  const note = structure.speedRpm > 0 ? `at ${structure.speedRpm} rpm` : "need a rotor speed";
  return [own, { name: "All orders", note, stroke: ORDER }];
}
