import { describe, expect, test } from "vitest";
import { ForcedSystem } from "../../src/analysis/frequency-response/forced-system.ts";
import { Balance } from "../../src/analysis/harmonic-balance/balance.ts";
import { FourierBasis } from "../../src/analysis/harmonic-balance/fourier-basis.ts";
import { modalCoordinates } from "../../src/analysis/harmonic-balance/modal-coordinates.ts";
import { physicalCoordinates } from "../../src/analysis/harmonic-balance/physical-coordinates.ts";
import { ModeSystem } from "../../src/analysis/nonlinear-mode/mode-system.ts";
import { naturalModes } from "../../src/model/natural-modes.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { dot } from "../../src/numerics/vector.ts";
import { CONTACT_SAMPLES } from "../support/contact-samples.ts";
import { modelOf } from "../support/studies.ts";

function chain(dashpot) {
  return modelOf({
    version: 1,
    structure: {
      kind: "masses",
      masses: ["a", "b", "c"].map((name, index) => ({ name, mass: 1 + index })),
      springs: [
        { from: "a", stiffness: 3, damping: dashpot },
        { from: "a", to: "b", stiffness: 2 },
        { from: "b", to: "c", stiffness: 4 },
      ],
    },
    damping: { modalRatio: 0.03, lossFactor: 0.02 },
    contacts: ["wedge", "tanh", "coulomb in a plane"].map((name) => CONTACT_SAMPLES[name]),
    loads: [
      { direction: { c: 1 }, amplitude: 1 },
      { kind: "base", quantity: "displacement", amplitude: 0.2, harmonic: 2, phaseDeg: 30 },
    ],
    outputs: [{ name: "c", direction: { c: 1 } }],
    analysis: { kind: "frequency-response", from: 1, to: 2 },
  });
}

/** The condensed solve must invert the Jacobian that central differences give, border included. */
function expectExactSolve(system) {
  const random = seededRandom(7);
  const draw = () => Float64Array.from({ length: system.size }, () => 2 * random() - 1);
  const [state, normal, change] = [draw(), draw(), draw()];
  state.fill(0.8, system.balance.unknowns);
  const [ahead, behind] = [1e-6, -1e-6].map((step) => {
    const residual = new Float64Array(system.size);
    system.residual(
      state.map((entry, i) => entry + step * change[i]),
      residual,
    );
    return residual;
  });
  const vector = ahead.map((entry, i) => (entry - behind[i]) / 2e-6);
  vector[system.size - 1] = dot(normal, change);
  expect(system.linearise(state, normal, new Float64Array(system.size))).toBe(true);
  system.solve(vector);
  vector.forEach((entry, i) => expect(entry).toBeCloseTo(change[i], 5));
}

describe.each([
  ["modal", modalCoordinates, 0],
  ["physical", physicalCoordinates, 0.3],
])("in %s coordinates", (_, coordinatesOf, dashpot) => {
  const model = chain(dashpot);
  const balance = new Balance(model, coordinatesOf(model, 1.5), FourierBasis.complete(2), 64);

  test("the forced response's Newton step is exact", () => {
    expectExactSolve(new ForcedSystem(balance, 1));
  });

  test("the nonlinear mode's Newton step is exact", () => {
    const [mode] = naturalModes(model.stiffness, model.mass);
    expectExactSolve(new ModeSystem(balance, mode, balance.zeros().data, 1));
  });
});

test("modal coordinates are refused when a dashpot couples the modes", () => {
  expect(modalCoordinates(chain(1e-5), 1.5)).toBeUndefined();
});
