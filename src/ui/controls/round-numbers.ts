/** Round-off must not cost an axis the ticks at its very ends. */
export const SLACK = 1e-9;

/** The least of 1, 2, 5, 10, 20 and so on that reaches `value`. */
export function roundUp(value: number): number {
  const exponent = Math.floor(Math.log10(value));
  const candidates = [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`));
  return candidates.find((candidate) => candidate >= value) ?? value;
}

export function multiplesWithin(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step - SLACK);
  const last = Math.floor(high / step + SLACK);
  return Array.from({ length: last - first + 1 }, (_, index) => (first + index) * step);
}
