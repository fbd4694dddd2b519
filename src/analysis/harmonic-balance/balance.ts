/**
 * The internal forces of harmonic balance, for the coefficients y of all coordinates:
 *
 *     g(y, ω, ξ) = (K + iD) y + (C − ξM) ẏ + M ÿ + Wᵀ f(W y, ω).
 *
 * A forced response has g = F with ξ = 0; a nonlinear mode has g = 0 with ξ unknown.
 */
import type { Model } from "../../model/model.ts";
import type { Matrix } from "../../numerics/matrix.ts";
import { multiply } from "../../numerics/multiply.ts";
import { addScaled, copyScaled } from "../../numerics/vector.ts";
import { ContactForces } from "./contact-forces.ts";
import type { Coordinates } from "./coordinates.ts";
import type { FourierBasis } from "./fourier-basis.ts";

export class Balance {
  readonly model: Model;
  readonly coordinates: Coordinates;
  readonly basis: FourierBasis;
  readonly samples: number;
  /** The number of coefficients in y. A state starts with them and may go on with more unknowns. */
  readonly unknowns: number;

  private readonly contactForces: ContactForces;
  private readonly physicalMap: Matrix;
  private readonly forceMap: Matrix;
  private readonly contactMotion: Matrix;
  private readonly motion: Matrix;
  private readonly rate: Matrix;
  private readonly acceleration: Matrix;
  private readonly sum: Matrix;

  constructor(model: Model, coordinates: Coordinates, basis: FourierBasis, samples: number) {
    const size = coordinates.shapes.rows;
    this.model = model;
    this.coordinates = coordinates;
    this.basis = basis;
    this.samples = samples;
    this.unknowns = size * basis.columns;
    this.contactForces = new ContactForces(model.contacts, basis, samples);
    this.physicalMap = coordinates.shapes.transposed();
    this.forceMap = coordinates.contactMap.transposed();
    this.contactMotion = basis.zeros(coordinates.contactMap.rows);
    this.motion = basis.zeros(size);
    this.rate = basis.zeros(size);
    this.acceleration = basis.zeros(size);
    this.sum = basis.zeros(size);
  }

  /** ∂f/∂x for each contact, as of the last `linearise`. */
  get contactJacobians(): readonly Matrix[] {
    return this.contactForces.jacobians;
  }

  zeros(): Matrix {
    return this.basis.zeros(this.motion.rows);
  }

  /** A copy of the state's y. */
  coefficientsOf(state: Float64Array, coefficients = this.zeros()): Matrix {
    copyScaled(coefficients.data, 1, state);
    return coefficients;
  }

  /** The harmonics of the DOFs. */
  physical(state: Float64Array): Matrix {
    return multiply(this.physicalMap, this.coefficientsOf(state, this.motion));
  }

  /** The size of the state's vibration, without its mean. */
  oscillation(state: Float64Array): number {
    return this.basis.oscillation(state, 0, this.motion.rows);
  }

  /** Writes g into the start of `forces`. */
  evaluate(state: Float64Array, omega: number, selfExcitation: number, forces: Float64Array): void {
    this.contactForces.evaluate(this.atContacts(state), omega);
    this.sumForces(omega, selfExcitation, forces);
  }

  /** As `evaluate`, and also brings the contacts' derivatives up to date. */
  linearise(
    state: Float64Array,
    omega: number,
    selfExcitation: number,
    forces: Float64Array,
  ): void {
    this.contactForces.linearise(this.atContacts(state), omega);
    this.sumForces(omega, selfExcitation, forces);
  }

  /** Writes ∂g/∂ω at the state last linearised. */
  frequencySlope(state: Float64Array, omega: number, selfExcitation: number, slope: Matrix): void {
    multiply(this.forceMap, this.contactForces.frequencySlopes, slope);
    this.addStructuralSlope(state, omega, selfExcitation, slope);
  }

  /** sum += (C − ξM) y′ + 2ωM y″, the structure's part of ∂g/∂ω; the primes are d/dθ. */
  addStructuralSlope(
    state: Float64Array,
    omega: number,
    selfExcitation: number,
    sum: Matrix,
  ): void {
    this.basis.differentiate(this.coefficientsOf(state, this.motion), 1, this.rate);
    this.addDampingAndInertia(2 * omega, selfExcitation, sum);
  }

  /** Writes ∂g/∂ξ = −M ẏ. */
  selfExcitationSlope(state: Float64Array, omega: number, slope: Matrix): void {
    this.basis.differentiate(this.momentum(state, slope), -omega, slope);
  }

  /** M y */
  momentum(state: Float64Array, product = this.zeros()): Matrix {
    product.data.fill(0);
    this.coordinates.mass.addProduct(this.coefficientsOf(state, this.motion), product);
    return product;
  }

  private atContacts(state: Float64Array): Matrix {
    const motion = this.coefficientsOf(state, this.motion);
    return multiply(this.coordinates.contactMap, motion, this.contactMotion);
  }

  private sumForces(omega: number, selfExcitation: number, forces: Float64Array): void {
    const { basis, coordinates, motion, rate, sum } = this;
    multiply(this.forceMap, this.contactForces.forces, sum);
    coordinates.stiffness.addProduct(motion, sum);
    coordinates.lossStiffness.addProduct(basis.quadrature(motion, rate), sum);
    basis.differentiate(motion, omega, rate);
    this.addDampingAndInertia(omega, selfExcitation, sum);
    forces.set(sum.data);
  }

  /** sum += (C − ξM) rate + factor × M d(rate)/dθ */
  private addDampingAndInertia(factor: number, selfExcitation: number, sum: Matrix): void {
    const { coordinates, rate, acceleration } = this;
    this.basis.differentiate(rate, factor, acceleration);
    if (selfExcitation !== 0) addScaled(acceleration.data, -selfExcitation, rate.data);
    coordinates.damping.addProduct(rate, sum);
    coordinates.mass.addProduct(acceleration, sum);
  }
}
