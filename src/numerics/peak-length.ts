import { cyclePeak } from "./cycle-peak.ts";

/** Enough for three digits, even under a strong third harmonic. */
const FEWEST_SAMPLES = 32;
const SAMPLES_PER_WAVE = 10;

/**
 * Returns a function that gives the largest length, over a cycle, of the vector
 * Σ Re(Q_k exp(ikθ)). It takes the real and the imaginary part of each order k in turn, for one
 * component after the other.
 */
export function peakLength(orders: readonly number[]): (vector: Float64Array) => number {
  if (orders.length === 1) return majorAxis;
  const width = 2 * orders.length;
  const samples = Math.max(FEWEST_SAMPLES, SAMPLES_PER_WAVE * Math.max(...orders));
  // With odd orders alone the second half of the cycle mirrors the first.
  const lengths = new Float64Array(orders.every((order) => order % 2) ? samples / 2 : samples);
  const waves = Float64Array.from({ length: lengths.length * width }, (_, at) => {
    const angle = (2 * Math.PI * orders[(at % width) >> 1] * Math.floor(at / width)) / samples;
    return at % 2 ? -Math.sin(angle) : Math.cos(angle);
  });
  return (vector) => {
    for (let sample = 0; sample < lengths.length; sample++) {
      let squared = 0;
      for (let at = 0; at < vector.length; at += width) {
        let value = 0;
        for (let i = 0; i < width; i++) value += vector[at + i] * waves[sample * width + i];
        squared += value * value;
      }
      lengths[sample] = Math.sqrt(squared);
    }
    return cyclePeak(lengths);
  };
}

/** One harmonic traces an ellipse, whose larger half-axis is √((Σ |Q|² + |Σ Q²|) / 2). */
function majorAxis(vector: Float64Array): number {
  let [sum, real, imaginary] = [0, 0, 0];
  for (let at = 0; at < vector.length; at += 2) {
    sum += vector[at] ** 2 + vector[at + 1] ** 2;
    real += vector[at] ** 2 - vector[at + 1] ** 2;
    imaginary += 2 * vector[at] * vector[at + 1];
  }
  return Math.sqrt((sum + Math.sqrt(real ** 2 + imaginary ** 2)) / 2);
}
