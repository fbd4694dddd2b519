import type { Point } from "../result.ts";

/** What is left of a point once it has been handed over. */
export type Reading = Pick<Point, "frequency" | "outputs">;

/**
 * Q = f / Δf, with Δf the width over which the highest output stays above 1/√2 of its peak.
 * Undefined if the curve ends before it has fallen that far on both sides.
 */
export function qualityFactor(curve: readonly Reading[], peak: number): number | undefined {
  const [name, { first: height }] = Object.entries(curve[peak].outputs).reduce((a, b) =>
    b[1].first > a[1].first ? b : a,
  );
  // Across a resonance this is straight in the frequency, where the amplitude itself sags.
  const excess = (index: number): number =>
    1 - Math.sqrt((height / curve[index].outputs[name].first) ** 2 - 1);
  const edge = (step: 1 | -1): number => {
    let inside = peak;
    while (inside + step in curve && excess(inside + step) > 0) inside += step;
    if (!(inside + step in curve)) return NaN;
    const share = excess(inside) / (excess(inside) - excess(inside + step));
    return (1 - share) * curve[inside].frequency + share * curve[inside + step].frequency;
  };
  const quality = curve[peak].frequency / Math.abs(edge(1) - edge(-1));
  return Number.isFinite(quality) ? quality : undefined;
}
