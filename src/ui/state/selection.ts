import { largestAmplitude, type Curve, type Point } from "../../analysis/result.ts";
import type { Selection } from "../../study/view/view.ts";

export interface SelectedPoint {
  curve: number;
  index: number;
  point: Point;
}

function parameterAt({ parameter }: Curve, point: Point): number {
  return point[parameter] ?? point.frequency;
}

export function selectionAt(curves: readonly Curve[], curve: number, index: number): Selection {
  return { curve, index, at: parameterAt(curves[curve], curves[curve].points[index]) };
}

/** What is worth a first look: a response's peak, the first mode, the amplitude that damps most. */
function interest(curve: Curve, point: Point, index: number): number {
  if (curve.discrete) return -index;
  return point.dampingRatio ?? point.equivalentDamping ?? largestAmplitude(point);
}

/** The selected point itself if the curve still has it, and otherwise the nearest. */
export function resolveSelection(
  curves: readonly Curve[],
  selection: Selection | null,
): SelectedPoint | undefined {
  if (selection) {
    const curve = curves.at(selection.curve);
    const point = curve?.points.at(selection.index);
    if (curve && point && parameterAt(curve, point) === selection.at) {
      return { curve: selection.curve, index: selection.index, point };
    }
  }
  let best: SelectedPoint | undefined;
  let bestScore = -Infinity;
  for (const [curveIndex, curve] of curves.entries()) {
    for (const [index, point] of curve.points.entries()) {
      const score = selection
        ? -Math.abs(parameterAt(curve, point) - selection.at)
        : interest(curve, point, index);
      if (score <= bestScore) continue;
      bestScore = score;
      best = { curve: curveIndex, index, point };
    }
  }
  return best;
}
