/**
 * The matrices of an isotropic brick with incompatible modes, which does not lock in bending.
 *
 * With Lamé's λ and μ, and g the gradients of the functions a and b,
 *
 *     K(ai, bj) = ∫ λ g(ai) g(bj) + μ g(aj) g(bi) + μ δ(ij) g(a)·g(b) dV.
 *
 * The modes belong to one brick alone, and are condensed out. They carry no mass.
 */
import { Matrix } from "../numerics/matrix.ts";
import { dot } from "../numerics/vector.ts";
import { FUNCTIONS, GAUSS_POINTS, NODES, sampleBrick, type NaturalPoint } from "./brick-shape.ts";

export interface Elasticity {
  youngsModulus: number;
  poissonRatio: number;
}

/** The axes of the stresses xx, yy, zz, xy, yz and zx. */
export const STRESS_AXES = [
  [0, 0],
  [1, 1],
  [2, 2],
  [0, 1],
  [1, 2],
  [2, 0],
] as const;

const DOFS = 3 * NODES;
const ALL_DOFS = 3 * FUNCTIONS;

function lame({ youngsModulus, poissonRatio }: Elasticity): { lambda: number; mu: number } {
  const mu = youngsModulus / (2 * (1 + poissonRatio));
  return { lambda: (2 * mu * poissonRatio) / (1 - 2 * poissonRatio), mu };
}

/** The lower triangle of K after Gauss's elimination of the modes, from the last to the first. */
function condensed(corners: Float64Array, material: Elasticity): Float64Array {
  const { lambda, mu } = lame(material);
  const k = new Float64Array(ALL_DOFS * ALL_DOFS);
  for (const { gradients: g, volume } of sampleBrick(corners, GAUSS_POINTS)) {
    for (let a = 0; a < ALL_DOFS; a += 3) {
      for (let b = 0; b <= a; b += 3) {
        const along = mu * volume * (g[a] * g[b] + g[a + 1] * g[b + 1] + g[a + 2] * g[b + 2]);
        for (let i = 0; i < 3; i++) {
          const at = (a + i) * ALL_DOFS + b;
          const dilation = lambda * volume * g[a + i];
          const shear = mu * volume * g[b + i];
          for (let j = 0; j < 3; j++) k[at + j] += dilation * g[b + j] + shear * g[a + j];
          k[at + i] += along;
        }
      }
    }
  }
  for (let mode = ALL_DOFS - 1; mode >= DOFS; mode--) {
    const row = mode * ALL_DOFS;
    for (let i = 0; i < mode; i++) {
      const factor = k[row + i] / k[row + mode];
      for (let j = 0; j <= i; j++) k[i * ALL_DOFS + j] -= factor * k[row + j];
    }
  }
  return k;
}

export function brickStiffness(corners: Float64Array, material: Elasticity): Matrix {
  const k = condensed(corners, material);
  const stiffness = new Matrix(DOFS, DOFS);
  for (let i = 0; i < DOFS; i++) {
    for (let j = 0; j <= i; j++) {
      stiffness.data[i * DOFS + j] = stiffness.data[j * DOFS + i] = k[i * ALL_DOFS + j];
    }
  }
  return stiffness;
}

/** ∫ ρ N(a) N(b) dV between nodes: the consistent mass along any one axis. */
export function brickMass(corners: Float64Array, density: number): Matrix {
  const mass = new Matrix(NODES, NODES);
  for (const { shapes, volume } of sampleBrick(corners, GAUSS_POINTS)) {
    for (let a = 0; a < NODES; a++) {
      for (let b = 0; b < NODES; b++) mass.add(a, b, density * volume * shapes[a] * shapes[b]);
    }
  }
  return mass;
}

/** Six rows for each point, which give its stresses from the nodes' displacements. */
export function brickStress(
  corners: Float64Array,
  material: Elasticity,
  points: readonly NaturalPoint[],
): Matrix {
  const { lambda, mu } = lame(material);
  const k = condensed(corners, material);
  const stress = new Matrix(STRESS_AXES.length * points.length, DOFS);
  const weights = new Float64Array(ALL_DOFS);
  const nodalWeights = weights.subarray(0, DOFS);
  sampleBrick(corners, points).forEach(({ gradients: g }, point) => {
    STRESS_AXES.forEach(([i, j], component) => {
      for (let dof = 0; dof < ALL_DOFS; dof++) weights[dof] = i === j ? lambda * g[dof] : 0;
      for (let a = 0; a < ALL_DOFS; a += 3) {
        weights[a + i] += mu * g[a + j];
        weights[a + j] += mu * g[a + i];
      }
      // Each mode's own equation gives it in terms of the DOFs before it.
      for (let mode = ALL_DOFS - 1; mode >= DOFS; mode--) {
        const factor = weights[mode] / k[mode * ALL_DOFS + mode];
        for (let dof = 0; dof < mode; dof++) weights[dof] -= factor * k[mode * ALL_DOFS + dof];
      }
      stress.data.set(nodalWeights, (STRESS_AXES.length * point + component) * DOFS);
    });
  });
  return stress;
}

/** ∫ g(a)ᵀ σ g(b) dV between nodes, along any one axis, for the stress σ of a displacement. */
export function brickStressStiffness(
  corners: Float64Array,
  material: Elasticity,
  displacement: Float64Array,
): Matrix {
  const stresses = brickStress(corners, material, GAUSS_POINTS);
  const stiffness = new Matrix(NODES, NODES);
  sampleBrick(corners, GAUSS_POINTS).forEach(({ gradients: g, volume }, point) => {
    STRESS_AXES.forEach(([i, j], component) => {
      const stress = dot(displacement, stresses.row(STRESS_AXES.length * point + component));
      const weight = stress * volume * (i === j ? 0.5 : 1);
      for (let a = 0; a < NODES; a++) {
        for (let b = 0; b < NODES; b++) {
          stiffness.add(a, b, weight * (g[3 * a + i] * g[3 * b + j] + g[3 * a + j] * g[3 * b + i]));
        }
      }
    });
  });
  return stiffness;
}
