import type { Model } from "../../model/model.ts";
import { FourierBasis } from "./fourier-basis.ts";

/** The harmonics up to `highest`, less those that linearity or symmetry forces to zero. */
export function chooseBasis(model: Model, highest: number, samples: number): FourierBasis {
  const loaded = model.loads.filter((load) => load.amplitude !== 0).map((load) => load.harmonic);
  // Half a period later everything is reversed, provided that instant is a sample too.
  const halfWaveSymmetric =
    samples % 2 === 0 &&
    model.contacts.every(({ law }) => law.odd) &&
    loaded.every((harmonic) => harmonic % 2 === 1);
  const arises = (harmonic: number): boolean => {
    if (model.contacts.length === 0) return harmonic === 1 || loaded.includes(harmonic);
    return !halfWaveSymmetric || harmonic % 2 === 1;
  };
  return new FourierBasis(Array.from({ length: highest + 1 }, (_, k) => k).filter(arises));
}
