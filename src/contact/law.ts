import { DualList, type Dual } from "../numerics/dual.ts";
import type { Direction } from "../parameters/direction.ts";

/** What a contact is doing along one coordinate. A spring that touches is "closed". */
export type ContactState = "stick" | "microslip" | "slip" | "open" | "closed";

/**
 * One contact at one instant, with an entry for each local coordinate. The caller owns it, memory
 * included, so a law holds no state and can serve harmonic balance and time stepping alike.
 */
export class ContactInstant {
  readonly displacement: Dual[];
  readonly velocity: Dual[];
  /** What the law carries from one instant to the next, such as its sliders' positions. */
  readonly memory: DualList;
  readonly force: Dual[];
  readonly state: ContactState[];
  /** The force at which the coordinate slips; 0 where there is no friction. */
  readonly limit: Float64Array;
  readonly scratch: [Dual, Dual];

  /** `width` is the length of each dual: 1 for values alone. */
  constructor(coordinates: number, width: number) {
    const dual = (): Dual => new Float64Array(width);
    this.displacement = Array.from({ length: coordinates }, dual);
    this.velocity = Array.from({ length: coordinates }, dual);
    this.memory = new DualList(width);
    this.force = Array.from({ length: coordinates }, dual);
    this.state = new Array<ContactState>(coordinates).fill("closed");
    this.limit = new Float64Array(coordinates);
    this.scratch = [dual(), dual()];
  }
}

export interface ContactLaw {
  /** How many entries the memory starts with, all zero. */
  sliders: number;
  usesVelocity: boolean;
  /** Whether reversing the motion reverses the force and the memory, so no even harmonic arises. */
  odd: boolean;
  /** Whether its first two coordinates share one friction circle. */
  slipsInPlane?: boolean;
  /** Reads the motion, updates the memory, and writes force, state and limit. */
  advance(instant: ContactInstant): void;
}

export interface LocalCoordinate {
  name: string;
  role: "tangent" | "normal" | "spring";
  direction: Direction;
  /** Stiffness against small motions about rest. */
  stuckStiffness: number;
  /** Viscous damping against small motions about rest. */
  stuckDamping?: number;
  /** The stiffness that is left without friction. */
  freeStiffness: number;
}

/** Geometry, which maps DOFs to local coordinates, and a law that sees only those. */
export interface Contact {
  coordinates: LocalCoordinate[];
  law: ContactLaw;
  /** Tells it from the other points of its assembly: "station 2". */
  label?: string;
}

/** One DOF of a body that a contact brings along, such as a damper with a mass of its own. */
export interface BodyDof {
  /** It must not end in a digit: on a wheel the blade's number follows it. */
  name: string;
  mass: number;
  /** A spring and a dashpot to the ground. */
  stiffness: number;
  damping: number;
}

/** What one entry among a study's contacts stands for. */
export interface ContactAssembly {
  points: Contact[];
  /** The points' directions may name these besides the structure's DOFs. */
  bodies?: BodyDof[];
  /** What it derives from its parameters, for the result's summary. */
  figures?: Record<string, number>;
  /** For the result. It continues a sentence that starts with the contact's name. */
  warning?: string;
}
