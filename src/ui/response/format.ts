const PREFIXES = ["p", "n", "µ", "m", ""];

/** Four significant digits, with an SI prefix for what is smaller than the unit: `45.78 µm`. */
export function formatSmall(value: number, unit: string): string {
  // Rounding comes first, or 999.99 µm would read "1000 µm".
  const rounded = Number(value.toPrecision(4));
  const thousands = rounded === 0 ? 0 : Math.floor(Math.log10(Math.abs(rounded)) / 3);
  const power = Math.min(Math.max(thousands, 1 - PREFIXES.length), 0);
  const prefix = PREFIXES[PREFIXES.length - 1 + power];
  return `${(rounded / 1000 ** power).toPrecision(4)} ${prefix}${unit}`;
}

export function formatDuration(milliseconds: number): string {
  if (milliseconds < 1000) return `${Math.round(milliseconds)} ms`;
  return `${(milliseconds / 1000).toFixed(1)} s`;
}
