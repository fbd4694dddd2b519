import type { ContactState, LocalCoordinate } from "../contact/law.ts";
import type { Wave } from "../model/wheel/aliasing.ts";

/** The signal amplitude × cos(kωt + phase); for k = 0 the amplitude is the signed mean. */
export interface Harmonic {
  amplitude: number;
  phaseDeg: number;
}

/** One local coordinate of a contact, at equally spaced instants of the period. */
export interface CoordinateCycle {
  name: string;
  role: LocalCoordinate["role"];
  displacement: number[];
  force: number[];
  /** The force at which it slips; 0 where there is no friction. */
  limit: number[];
  state: ContactState[];
  /** From the mean upwards. */
  forceHarmonics: Harmonic[];
}

export interface ContactDetails {
  name: string;
  /** Its index among the study's contacts. */
  source: number;
  /** The sector of a repeated contact, from 0. */
  blade?: number;
  /** Its index among the points of a contact that has several. */
  point: number;
  /** Per cycle. */
  dissipatedEnergy: number;
  coordinates: CoordinateCycle[];
}

/** Everything about one point of a curve. */
export interface PointDetails {
  frequency: number;
  /** Present if one sector stood for a tuned wheel. `contacts` then lists the first blade's. */
  wave?: Wave;
  /** Harmonics from the mean upwards. */
  dofs: { name: string; harmonics: Harmonic[] }[];
  contacts: ContactDetails[];
  /** Per cycle, of the whole structure. In a forced response the input equals the sum of the other two. */
  energy: { input: number; structure: number; contacts: number };
}
