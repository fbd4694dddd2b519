/** The top of a periodic signal, from the parabola through its highest sample and the two beside it. */
export function cyclePeak(samples: Float64Array): number {
  const count = samples.length;
  let top = 0;
  for (let at = 1; at < count; at++) if (samples[at] > samples[top]) top = at;
  const before = samples[(top + count - 1) % count];
  const after = samples[(top + 1) % count];
  const bend = 2 * samples[top] - before - after;
  return samples[top] + (bend > 0 ? (after - before) ** 2 / (8 * bend) : 0);
}
