/**
 * The matrices of masses that spin about −z at the speed Ω, seen from the spinning frame:
 *
 *     M q̈ + Ω G q̇ + (K + Ω² K_Ω) q = Ω² f_Ω.
 *
 * With u = N q, and S the cross product with the spin axis, M = ∫ NᵀN dm and G = 2 ∫ NᵀS N dm, and
 * spin softening takes ∫ NᵀSᵀS N dm from K_Ω (Kellner, Zeman and Šašek).
 */
import { Matrix } from "../../numerics/matrix.ts";
import { dot, moved, type Vector } from "../../numerics/space.ts";
import { addProduct, carriedTo, combine, type RigidMotion, type Triple } from "./motion.ts";

export interface SpinningMatrices {
  mass: Matrix;
  stiffness: Matrix;
  spinStiffness: Matrix;
  gyroscopic: Matrix;
  centrifugalLoad: Float64Array;
}

export function spinningMatrices(size: number): SpinningMatrices {
  return {
    mass: new Matrix(size, size),
    stiffness: new Matrix(size, size),
    spinStiffness: new Matrix(size, size),
    gyroscopic: new Matrix(size, size),
    centrifugalLoad: new Float64Array(size),
  };
}

export function addPointMass(
  matrices: SpinningMatrices,
  mass: number,
  position: Vector,
  motion: Triple,
): void {
  const [x, y] = motion;
  for (const along of motion) addProduct(matrices.mass, mass, along);
  addProduct(matrices.gyroscopic, 2 * mass, x, y);
  addProduct(matrices.gyroscopic, -2 * mass, y, x);
  for (const axis of [0, 1]) {
    addProduct(matrices.spinStiffness, -mass, motion[axis]);
    for (const [coordinate, weight] of motion[axis]) {
      matrices.centrifugalLoad[coordinate] += mass * position[axis] * weight;
    }
  }
}

/**
 * A steady force Ω² f on a rigid body works on the second-order motion ½ φ × (φ × r) of its point,
 * which adds (f·r) I − sym(f rᵀ) to K_Ω. Without this there would be no propeller moment.
 */
export function addCarriedForce(
  { spinStiffness }: SpinningMatrices,
  force: Vector,
  position: Vector,
  { position: centre, rotation }: RigidMotion,
): void {
  const arm = moved(position, centre, -1);
  const [aboutForce, aboutArm] = [force, arm].map(([x, y, z]) =>
    combine([x, rotation[0]], [y, rotation[1]], [z, rotation[2]]),
  );
  for (const about of rotation) addProduct(spinStiffness, dot(force, arm), about);
  addProduct(spinStiffness, -0.5, aboutForce, aboutArm);
  addProduct(spinStiffness, -0.5, aboutArm, aboutForce);
}

export interface MassPoint {
  mass: number;
  position: Vector;
}

/** Returns the body's centrifugal pull along x, over Ω². */
export function addRigidBody(
  matrices: SpinningMatrices,
  points: readonly MassPoint[],
  body: RigidMotion,
): number {
  let pull = 0;
  for (const { mass, position } of points) {
    addPointMass(matrices, mass, position, carriedTo(body, position).translation);
    addCarriedForce(matrices, [mass * position[0], mass * position[1], 0], position, body);
    pull += mass * position[0];
  }
  return pull;
}
