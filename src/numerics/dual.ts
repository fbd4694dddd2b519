/**
 * A value followed by its derivatives: [x, ∂x/∂p₁, ∂x/∂p₂, …] (forward differentiation).
 *
 * The caller picks the parameters p by picking the length, so code written with these functions
 * gives plain values at length 1 and an exact Jacobian at any other. A target may be an operand.
 */
export type Dual = Float64Array;

export function setConstant(target: Dual, value: number): void {
  target[0] = value;
  for (let i = 1; i < target.length; i++) target[i] = 0;
}

/** target = a x + constant */
export function setScaled(target: Dual, a: number, x: Dual, constant = 0): void {
  setFunction(target, a * x[0] + constant, a, x);
}

/** target = a x + b y */
export function setSum(target: Dual, a: number, x: Dual, b: number, y: Dual): void {
  for (let i = 0; i < target.length; i++) target[i] = a * x[i] + b * y[i];
}

/** target = g(x), given the value and the slope of g there. */
export function setFunction(target: Dual, value: number, slope: number, x: Dual): void {
  target[0] = value;
  for (let i = 1; i < target.length; i++) target[i] = slope * x[i];
}

/** A list of duals that keeps its storage when it shrinks, so that marching allocates nothing. */
export class DualList {
  length = 0;
  private readonly width: number;
  private readonly storage: Dual[] = [];

  constructor(width: number) {
    this.width = width;
  }

  get(index: number): Dual {
    return this.storage[index];
  }

  /** Appends an entry for the caller to fill. */
  push(): Dual {
    if (this.length === this.storage.length) this.storage.push(new Float64Array(this.width));
    return this.storage[this.length++];
  }

  resetToZeros(length: number): void {
    this.length = 0;
    while (this.length < length) setConstant(this.push(), 0);
  }

  negate(): void {
    for (let index = 0; index < this.length; index++)
      setScaled(this.get(index), -1, this.get(index));
  }

  copyFrom(other: DualList): void {
    this.length = 0;
    for (let index = 0; index < other.length; index++) this.push().set(other.get(index));
  }
}
