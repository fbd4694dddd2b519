/** The Hermite cubic on 0 ≤ s ≤ 1 with given values and derivatives at its ends. */
export interface Cubic {
  start: number;
  end: number;
  startSlope: number;
  endSlope: number;
}

export function cubicAt({ start, end, startSlope, endSlope }: Cubic, s: number): number {
  const rise = end - start;
  return start + s * rise + s * (1 - s) * ((1 - s) * (startSlope - rise) - s * (endSlope - rise));
}

/** The s of the cubic's local maximum, if it has one between its ends. */
export function cubicPeak({ start, end, startSlope, endSlope }: Cubic): number | undefined {
  // Its derivative is a s² + 2b s + startSlope; this root is the one where the curvature is negative.
  const a = 3 * (startSlope + endSlope) - 6 * (end - start);
  const b = 3 * (end - start) - 2 * startSlope - endSlope;
  const root = Math.sqrt(b * b - a * startSlope);
  const s = b <= 0 ? startSlope / (root - b) : -(b + root) / a;
  return s > 0 && s < 1 ? s : undefined;
}
