import type { Contact } from "../../contact/law.ts";
import type { Model } from "../../model/model.ts";
import { FourierBasis } from "./fourier-basis.ts";

/** Whether everything is reversed half a period later, and that instant is a sample too. */
export function isHalfWaveSymmetric(
  contacts: readonly Contact[],
  harmonics: readonly number[],
  samples: number,
): boolean {
  return (
    samples % 2 === 0 &&
    contacts.every(({ law }) => law.odd) &&
    harmonics.every((harmonic) => harmonic % 2 === 1)
  );
}

/** The harmonics up to `highest`, less those that linearity or symmetry forces to zero. */
export function chooseBasis(model: Model, highest: number, samples: number): FourierBasis {
  const loaded = model.loads.filter((load) => load.amplitude !== 0).map((load) => load.harmonic);
  const halfWaveSymmetric = isHalfWaveSymmetric(model.contacts, loaded, samples);
  const arises = (harmonic: number): boolean => {
    if (model.contacts.length === 0) return harmonic === 1 || loaded.includes(harmonic);
    return !halfWaveSymmetric || harmonic % 2 === 1;
  };
  return new FourierBasis(Array.from({ length: highest + 1 }, (_, k) => k).filter(arises));
}
