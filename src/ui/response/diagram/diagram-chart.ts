/** A tuned wheel's frequencies, a colour for each family, under its engine orders. */
import type { Curve } from "../../../analysis/result.ts";
import { indexOf } from "../../../analysis/wheel-modes/travel.ts";
import { isWheel } from "../../../model/structures.ts";
import { harmonicIndex } from "../../../model/wheel/aliasing.ts";
import type { Axis, LegendEntry, Line, Path, Row, Stroke } from "../../plot/chart.ts";
import { scaleOf } from "../../plot/frame.ts";
import type { Solution } from "../../state/solution.ts";
import { verticalAxis } from "../chart/axes.ts";
import { LOOSE_END, type Scene } from "../chart/layers.ts";
import { STANDING_NOTES } from "../standing.ts";
import { isCrossings } from "./crossings.ts";
import { FORWARD_DASH, labelLine, orderEntries, orderLines } from "./order-lines.ts";

const CROSSING: Stroke = { colour: "text", width: 2, symbol: "diamond-open" };
/** As shares of the plot's width and height. */
const LABELS_FROM = 0.04;
const LABEL_ROOM = 0.05;

const familyColour = ({ points }: Curve): number => (points[0].family ?? 1) - 1;

const isForward = ({ points }: Curve): boolean => points.some(({ travel }) => travel === 1);

/** Without Coriolis forces one curve stands for both waves, whichever way its points travel. */
function showsTravel({ curves }: Solution): boolean {
  const families = curves.filter((curve) => !isCrossings(curve));
  const isBackward = ({ points }: Curve): boolean => points.some(({ travel }) => travel === -1);
  return families.some(isForward) && families.some(isBackward);
}

/** Whether it is of the wave that the wheel's own order excites. */
function isExcited({ points }: Curve, { study: { structure } }: Solution): boolean {
  if (!isWheel(structure)) return false;
  const { engineOrder, blades } = structure;
  return indexOf(points[0], blades) === harmonicIndex(engineOrder, blades);
}

function pathsOf(solution: Solution, { plan }: Scene): { curve: Curve; path: Path }[] {
  const positions = plan.positionsOf(solution);
  const { values = [] } = plan.subplots[0].seriesOf(solution).at(0) ?? {};
  return values.map((y, index) => ({
    curve: solution.curves[index],
    path: { x: positions[index], y },
  }));
}

/** Markers are not clipped to the plot, so those that a zoom leaves out are dropped here. */
function within({ x, y }: Path, { range: [low, high] }: Axis): Path {
  const seen = Array.from(x, (_, i) => i).filter((i) => x[i] >= low && x[i] <= high);
  return { x: seen.map((i) => x[i]), y: seen.map((i) => y[i]) };
}

function ownLines(scene: Scene, across: Axis): Line[] {
  const { solution, standing } = scene;
  const faded = standing === "outdated";
  const dashed = showsTravel(solution);
  return pathsOf(solution, scene).flatMap(({ curve, path }): Line[] => {
    const { name, discrete } = curve;
    const marked = (stroke: Stroke): Line => ({ name, stroke, paths: [within(path, across)] });
    if (isCrossings(curve)) return [marked({ ...CROSSING, faded })];
    const forward = dashed && isForward(curve);
    const look = { colour: familyColour(curve), faded };
    const stroke = {
      ...look,
      width: discrete ? 1.25 : isExcited(curve, solution) ? 2.5 : 1,
      dash: forward ? FORWARD_DASH : undefined,
    };
    const line = { name, stroke, paths: [path] };
    if (!discrete) return [line];
    return [
      line,
      marked({ ...look, width: forward ? 2.5 : 1, symbol: forward ? "circle-open" : "circle" }),
    ];
  });
}

/** Names the nodal diameter of each curve against speed that has no other close above it. */
function diameterLabels(scene: Scene, across: Axis, up: Axis): Line[] {
  if (scene.plan.discrete) return [];
  const heightOf = scaleOf(up, 0, 1).toPixel;
  const start = scaleOf(across, 0, 1).toValue(LABELS_FROM);
  const places = pathsOf(scene.solution, scene)
    .filter(({ curve }) => !isCrossings(curve))
    .flatMap(({ curve, path: { x, y } }) => {
      const at = Array.from(x).findIndex((speed) => speed >= start && speed < across.range[1]);
      return at < 0
        ? []
        : [{ x: x[at], y: y[at], text: `${curve.points[0].nodalDiameter ?? ""} ND` }];
    });
  const isAlone = (place: { y: number }): boolean =>
    places.every((other) => {
      const rise = heightOf(other.y) - heightOf(place.y);
      return other === place || rise > LABEL_ROOM || rise < -LABEL_ROOM / 4;
    });
  return [labelLine("Nodal diameters", places.filter(isAlone))];
}

function looseEnds(scene: Scene): Line[] {
  if (scene.standing !== "incomplete") return [];
  const paths = pathsOf(scene.solution, scene)
    .filter(({ curve }) => !isCrossings(curve))
    .map(({ path: { x, y } }) => ({ x: [x[x.length - 1]], y: [y[y.length - 1]] }));
  return [{ name: "Loose ends", stroke: LOOSE_END, paths }];
}

export function diagramRow(scene: Scene, across: Axis): Row {
  const [subplot] = scene.plan.subplots;
  const own = ownLines(scene, across);
  const layers = scene.layers.map(({ name, stroke, solution }): Line => {
    const drawn = solution ? pathsOf(solution, scene) : [];
    const paths = drawn.filter(({ curve }) => !isCrossings(curve)).map(({ path }) => path);
    return { name, stroke, paths };
  });
  const ranged = [...own, ...layers].flatMap(({ paths }) => paths);
  const axis = verticalAxis(subplot, ranged, across.range, true);
  return {
    axis,
    weight: 1,
    lines: [
      ...layers,
      ...own,
      ...orderLines(scene, across, axis),
      ...diameterLabels(scene, across, axis),
      ...looseEnds(scene),
    ],
  };
}

export function diagramEntries(scene: Scene): LegendEntry[] {
  const { solution, standing } = scene;
  const colours = new Set(solution.curves.map(familyColour));
  const families = [...colours].map((colour, index) => ({
    name: `Family ${colour + 1}`,
    note: index === 0 ? STANDING_NOTES[standing] : undefined,
    stroke: { colour, width: 1.75 },
  }));
  const forward: LegendEntry = {
    name: "Forward",
    note: "solid is backward",
    stroke: { colour: "muted", width: 1.25, dash: FORWARD_DASH },
  };
  return [
    ...families,
    ...(showsTravel(solution) ? [forward] : []),
    ...orderEntries(scene),
    ...(solution.curves.some(isCrossings) ? [{ name: "Crossings", stroke: CROSSING }] : []),
  ];
}
