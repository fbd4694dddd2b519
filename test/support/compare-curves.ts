/**
 * With both curves drawn in a unit square: how far a computed point may lie from the expected line,
 * an expected point from the computed line, and the peak from the expected one. A point found by
 * time marching has its own limit, in amplitude.
 */
export const CURVE_LIMITS = { offCurve: 0.005, missed: 0.01, peak: 0.005, marched: 0.015 };

export function distanceToLine([x, y], line) {
  let nearest = Infinity;
  for (let i = 1; i < line.length; i++) {
    const [startX, startY] = line[i - 1];
    const [runX, runY] = [line[i][0] - startX, line[i][1] - startY];
    const along = ((x - startX) * runX + (y - startY) * runY) / (runX ** 2 + runY ** 2 || 1);
    const s = Math.min(1, Math.max(0, along));
    nearest = Math.min(nearest, Math.hypot(x - startX - s * runX, y - startY - s * runY));
  }
  return nearest;
}

const furthest = (points, line) => Math.max(...points.map((point) => distanceToLine(point, line)));

/** The outer 1% of the range is left out, as the peers overshoot its ends. */
export function compareLines(expected, actual) {
  const bounds = (axis) =>
    [Math.min, Math.max].map((pick) => pick(...expected.map((p) => p[axis])));
  const [[left, right], [bottom, top]] = [bounds(0), bounds(1)];
  const [wanted, found] = [expected, actual].map((line) =>
    line.map(([x, y]) => [(x - left) / (right - left), (y - bottom) / (top - bottom)]),
  );
  const inner = (line) => line.filter(([x]) => !(x <= 0.01 || x >= 0.99));
  const highest = Math.max(...actual.filter(([x]) => x >= left && x <= right).map(([, y]) => y));
  return {
    offCurve: furthest(inner(found), wanted),
    missed: furthest(inner(wanted), found),
    peak: Math.abs(highest / top - 1),
  };
}

/** Amplitude is on a logarithmic scale, and the range counts as 10 units. */
function compareMarched(expected, actual) {
  const unit = Math.abs(expected.at(-1)[0] - expected[0][0]) / 10;
  const [wanted, found] = [expected, actual].map((line) =>
    line.map(([x, y]) => [x / unit, Math.log(y)]),
  );
  return { marched: furthest(wanted, found) };
}

/** The worst of each error in `CURVE_LIMITS` that applies, over all outputs. */
export function compareResults(expected, actual) {
  const [wanted, found] = [expected, actual].map((result) => result.curves[0].points);
  const compare = expected.isolatedPoints ? compareMarched : compareLines;
  const errors = {};
  for (const name of Object.keys(wanted[0].outputs)) {
    const plots =
      "dampingRatio" in wanted[0]
        ? ["frequency", "dampingRatio"].map((key) => (p) => [
            Math.log10(p.outputs[name].first),
            p[key],
          ])
        : ["first", "rms"].map((key) => (p) => [p.frequency, p.outputs[name][key]]);
    for (const plot of plots) {
      for (const [key, error] of Object.entries(compare(wanted.map(plot), found.map(plot)))) {
        errors[key] = Math.max(errors[key] ?? 0, error);
      }
    }
  }
  return errors;
}
