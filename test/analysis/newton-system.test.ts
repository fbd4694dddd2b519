import { describe, expect, test } from "vitest";
import { ForcedSystem } from "../../src/analysis/frequency-response/forced-system.ts";
import { Balance } from "../../src/analysis/harmonic-balance/balance.ts";
import { chooseNewtonSystem } from "../../src/analysis/harmonic-balance/choose-newton-system.ts";
import { DirectSystem } from "../../src/analysis/harmonic-balance/direct-system.ts";
import { FourierBasis } from "../../src/analysis/harmonic-balance/fourier-basis.ts";
import { modalCoordinates } from "../../src/analysis/harmonic-balance/modal-coordinates.ts";
import { physicalCoordinates } from "../../src/analysis/harmonic-balance/physical-coordinates.ts";
import { ModeSystem } from "../../src/analysis/nonlinear-mode/mode-system.ts";
import { naturalModes } from "../../src/model/natural-modes.ts";
import { seededRandom } from "../../src/numerics/random.ts";
import { dot } from "../../src/numerics/vector.ts";
import { CONTACT_SAMPLES } from "../support/contact-samples.ts";
import { modelOf } from "../support/studies.ts";

function chain(dashpot, laws = ["wedge", "tanh", "coulomb in a plane"]) {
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
    contacts: laws.map((name) => CONTACT_SAMPLES[name]),
    loads: [
      { direction: { c: 1 }, amplitude: 1 },
      { kind: "base", quantity: "displacement", amplitude: 0.2, harmonic: 2, phaseDeg: 30 },
    ],
    outputs: [{ name: "c", direction: { c: 1 } }],
    analysis: { kind: "frequency-response", from: 1, to: 2 },
  });
}

/** The solve must invert the Jacobian that central differences give, border included. */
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
  ["modal", "the structure's", modalCoordinates, chain(0)],
  ["modal", "the contacts'", modalCoordinates, chain(0, ["wedge", "tanh"])],
  ["physical", "the structure's", physicalCoordinates, chain(0.3)],
  ["physical", "the contacts'", physicalCoordinates, chain(0.3, ["coulomb in a plane"])],
])("in %s coordinates, solved in %s", (_, solvedIn, coordinatesOf, model) => {
  const balance = new Balance(model, coordinatesOf(model, 1.5), FourierBasis.complete(2), 64);

  test("the smaller system is chosen", () => {
    const isDirect = chooseNewtonSystem(balance, 1) instanceof DirectSystem;
    expect(isDirect).toBe(solvedIn === "the structure's");
  });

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

test.each([
  ["the contacts'", { tangent2: undefined }],
  ["the structure's", {}],
])("on one sector in a speed sweep, the Newton step in %s coordinates is exact", (_, change) => {
  const friction = { ...CONTACT_SAMPLES["coulomb in a plane"], ...change };
  const contact = {
    ...friction,
    tangent: { tip: 1, "next.platform": -0.5 },
    tangent2: friction.tangent2 && { disk: 1 },
    normal: { platform: 0.3, "next.tip": -0.4 },
  };
  const masses = { diskMass: 3, platformMass: 1, tipMass: 2 };
  const springs = { groundStiffness: 5, couplingStiffness: 4, rootStiffness: 3, bladeStiffness: 2 };
  const model = modelOf(
    {
      version: 1,
      structure: {
        kind: "lumped-wheel",
        blades: 7,
        engineOrder: 2,
        stiffening: 3,
        ...masses,
        ...springs,
      },
      damping: { modalRatio: 0.03, lossFactor: 0.02 },
      contacts: [contact, { law: "cubic", direction: { tip: 1, "next.tip": -1 }, k3: 0.2 }],
      loads: [{ direction: { tip: 1, "next.disk": 0.5 }, amplitude: 1 }],
      outputs: [{ name: "tip", direction: { tip: 1 } }],
      analysis: { kind: "speed-response", from: 1, to: 2 },
    },
    { oneSector: true, sweepsSpeed: true },
  );
  const balance = new Balance(model, physicalCoordinates(model, 1.5), FourierBasis.complete(2), 64);
  expectExactSolve(new ForcedSystem(balance, 1));
});
