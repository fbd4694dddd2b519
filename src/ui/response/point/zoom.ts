import type { Range } from "../../plot/chart.ts";
import { scaleOf } from "../../plot/frame.ts";
import { workspace } from "../../state/workbench.ts";
import { fullRange, horizontalAxis, isWideEnough } from "../chart/axes.ts";
import type { Scene } from "../chart/layers.ts";

export function resetZoom(): void {
  workspace.setView("response", { zoom: null });
}

/** Shows a stretch of the horizontal axis, given in the axis's unit. */
export function zoomTo(scene: Scene, range: Range): void {
  const { parameter, x } = scene.plan;
  const [low, high] = fullRange(scene);
  const [from, to] = range.map((end) => end / x.perStandard);
  if (range[0] <= low && range[1] >= high) resetZoom();
  else if (isWideEnough(range)) workspace.setView("response", { zoom: { parameter, from, to } });
}

/** Centres the axis on a value, as far as the sweep allows, and widens it by a factor. */
export function zoomAround(scene: Scene, centre: number, widening: number): void {
  const { toPixel: shareOf, toValue } = scaleOf(horizontalAxis(scene), 0, 1);
  const [low, high] = fullRange(scene).map(shareOf);
  const start = Math.max(Math.min(shareOf(centre) - widening / 2, high - widening), low);
  if (widening >= high - low - 1e-9) resetZoom();
  else zoomTo(scene, [toValue(start), toValue(start + widening)]);
}
