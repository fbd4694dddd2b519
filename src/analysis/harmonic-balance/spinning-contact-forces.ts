import type { ModelContact, Spin } from "../../model/model.ts";
import type { Matrix } from "../../numerics/matrix.ts";
import { ContactForces } from "./contact-forces.ts";
import type { FourierBasis } from "./fourier-basis.ts";

const RELATIVE_STEP = 1e-7;

/**
 * The forces of contacts whose laws follow the rotor speed. A law has no derivative by its own
 * parameters, so ∂f/∂ω alone is a difference. That steers the path, but moves no point of it.
 */
export class SpinningContactForces extends ContactForces {
  private readonly spin: Spin;
  private readonly ahead: Matrix;
  private omega = NaN;

  constructor(contacts: readonly ModelContact[], basis: FourierBasis, samples: number, spin: Spin) {
    super(contacts, basis, samples);
    this.spin = spin;
    this.ahead = this.forces.clone();
  }

  override evaluate(motion: Matrix, omega: number): void {
    this.follow(omega);
    super.evaluate(motion, omega);
  }

  override linearise(motion: Matrix, omega: number): void {
    const step = RELATIVE_STEP * omega;
    this.evaluate(motion, omega + step);
    this.ahead.data.set(this.forces.data);
    this.follow(omega);
    super.linearise(motion, omega);
    this.forces.data.forEach((force, i) => {
      this.frequencySlopes.data[i] = (this.ahead.data[i] - force) / step;
    });
  }

  private follow(omega: number): void {
    if (omega !== this.omega) this.laws = this.spin.lawsAt(omega);
    this.omega = omega;
  }
}
