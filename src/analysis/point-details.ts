import type { ContactState, LocalCoordinate, Patch } from "../contact/law.ts";
import type { Wave } from "../model/wheel/aliasing.ts";
import type { Vector } from "../numerics/space.ts";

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

/** What happens on one patch of a face. */
export interface PatchDetails {
  patch: Patch;
  face: Patch;
  /** The whole normal load, averaged over the cycle. */
  meanLoad: number;
  /** The distance that it slides in a cycle. */
  slip: number;
}

/** The cycle of a contact, or of one of a joint's cells. */
export interface Cycle {
  name: string;
  /** Per cycle. */
  dissipatedEnergy: number;
  /** On a face with very many points they keep only some of the analysis's samples. */
  coordinates: CoordinateCycle[];
  /** Tells it from the other points of its contact. */
  label?: string;
  /** Whether its first two coordinates share one friction circle. */
  slipsInPlane?: boolean;
  onFace?: PatchDetails;
}

export interface ContactDetails extends Cycle {
  /** Its index among the study's contacts. */
  source: number;
  /** The sector of a repeated contact, from 0. */
  blade?: number;
  /** Its index among the points of a contact that has several. */
  point: number;
  /** Of a joint. */
  cells?: Cycle[];
  /** A joint's complex stiffness in the first harmonic, by row and column of its coordinates. */
  stiffness?: { real: number[][]; imaginary: number[][] };
}

/** How the kinetic energy of a wheel's first harmonic is shared. */
export interface Spread {
  /** Of each blade with its slice of the disk. */
  bladeShares: number[];
  /** Of each harmonic index, from 0: h is the backward wave of h nodal diameters, N − h the forward. */
  waveShares: number[];
  /** 1 / Σ share² over the blades: N in a travelling wave, and 1 if one blade moves alone. */
  activeBlades: number;
}

/** The same wheel without its mistuning, without its friction, or without both. */
export type ReferenceName = "tuned" | "linear" | "linearTuned";

export interface WheelDetails extends Spread {
  /** The shape of the blade with the most energy, counted from 0, against each reference's. */
  shapeMac?: { blade: number } & Partial<Record<ReferenceName, number>>;
}

/** A value for each vertex of the skin, one blade after the other. */
export interface SkinField {
  values: Float32Array;
  largest: number;
}

/** How the surface of a meshed wheel vibrates about its mean. */
export interface SkinDetails {
  /** How many blades it holds: all, or the first if there is a `wave`. */
  blades: number;
  /** The harmonics that are large enough to see. */
  orders: number[];
  /** For each order, blade, vertex and axis of the sector: a real and an imaginary part. */
  harmonics: Float32Array;
  /** The largest distance from the mean over a cycle. */
  amplitude: SkinField;
  /** The largest von Mises stress over a cycle, of the stress less its mean. */
  stress?: SkinField;
}

/** Everything about one point of a curve. */
export interface PointDetails {
  frequency: number;
  /** Present if one sector stood for a tuned wheel. `contacts` then lists the first blade's. */
  wave?: Wave;
  wheel?: WheelDetails;
  /** Harmonics from the mean upwards. */
  dofs: { name: string; harmonics: Harmonic[] }[];
  contacts: ContactDetails[];
  /** Of a meshed wheel. Result files leave it out. */
  skin?: SkinDetails;
  /** The top of `skin.stress`, with its blade from 0 and its place on that sector's axes. */
  largestStress?: { vonMises: number; blade: number; position: Vector };
  /** Per cycle, of the whole structure. In a forced response the input equals the sum of the other two. */
  energy: { input: number; structure: number; contacts: number };
}
