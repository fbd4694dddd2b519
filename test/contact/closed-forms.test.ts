import { describe, expect, test } from "vitest";
import { seededRandom } from "../../src/numerics/random.ts";
import { CONTACT_SAMPLES } from "../support/contact-samples.ts";
import { driveContact, stepContact } from "../support/drive-contact.ts";
import { expectRelative } from "../support/studies.ts";

const x = { x: 1 };
const cosine = (amplitude) => [0, amplitude, 0];
const sine = (amplitude) => [0, 0, -amplitude];

/** The in-phase stiffness of a slipping Jenkins element (Orbay 2008). */
function jenkinsStiffness(kt, slipForce, amplitude) {
  const angle = Math.acos(1 - (2 * slipForce) / kt / amplitude);
  return (kt / Math.PI) * (angle - 0.5 * Math.sin(2 * angle));
}

describe("jenkins", () => {
  const spec = { law: "jenkins", tangent: x, kt: 1e4, slipForce: 3 };

  test.each([0.6e-3, 1e-3, 3e-3])("has the describing function at %f m", (amplitude) => {
    const { forces, energy } = driveContact(spec, [cosine(amplitude)]);
    expectRelative(forces[0][1] / amplitude, jenkinsStiffness(1e4, 3, amplitude), 1e-5);
    expectRelative(energy, 4 * 3 * (amplitude - 3e-4), 1e-5);
  });

  test("is a spring below the slip distance", () => {
    const { forces, energy } = driveContact(spec, [cosine(2e-4)]);
    expect(forces[0][1]).toBeCloseTo(2, 12);
    expect(energy).toBeCloseTo(0, 15);
  });

  test("starts its slider at zero, which settles the mean force", () => {
    expect(driveContact(spec, [[1e-4, 1e-4, 0]]).forces[0][0]).toBeCloseTo(1, 12);
    // Pushed to the limit of 3 N once, it then swings 1 N either side of 2 N.
    expect(driveContact(spec, [[5e-3, 1e-4, 0]]).forces[0][0]).toBeCloseTo(2, 10);
  });
});

test("two-slope friction is a spring beside a softer Jenkins element", () => {
  const spec = { law: "two-slope", tangent: x, kt: 1e4, ktSlip: 2e3, slipForce: 3 };
  const { forces, energy } = driveContact(spec, [cosine(1e-3)]);
  expectRelative(forces[0][1] / 1e-3, 2e3 + jenkinsStiffness(8e3, 3, 1e-3), 1e-5);
  expectRelative(energy, 4 * 3 * (1e-3 - 3 / 8e3), 1e-5);
});

test("a cubic spring gives ¾ k3 A³ and ¼ k3 A³", () => {
  const [forces] = driveContact({ law: "cubic", direction: x, k3: 5 }, [cosine(2)]).forces;
  [0, 30, 0, 0, 0, 10, 0].forEach((expected, i) => expect(forces[i]).toBeCloseTo(expected, 10));
});

describe("stops", () => {
  /** Harmonics 0 to 3 of k max(A cos θ − gap, 0). */
  function clippedCosine(k, amplitude, gap) {
    const angle = Math.acos(gap / amplitude);
    const integral = (n) => (n === 0 ? angle : Math.sin(n * angle) / n);
    return [0, 1, 2, 3].map((n) => {
      const area = (amplitude * (integral(n - 1) + integral(n + 1))) / 2 - gap * integral(n);
      return ((n === 0 ? 1 : 2) * k * area) / Math.PI;
    });
  }
  const realParts = ([forces]) => [0, 1, 3, 5].map((column) => forces[column]);

  test.each([5e-4, -5e-4])("a one-sided stop with the gap %f m clips the cosine", (gap) => {
    const { forces } = driveContact({ law: "unilateral", normal: x, kn: 1e4, gap }, [cosine(1e-3)]);
    const expected = clippedCosine(1e4, 1e-3, gap);
    realParts(forces).forEach((force, n) => expectRelative(force, expected[n], 1e-5));
  });

  test("a two-sided stop is two one-sided ones", () => {
    const spec = { law: "two-sided-stop", normal: x, kn: 1e4, gap: 5e-4, gapBehind: 2e-4 };
    const [ahead, behind] = [5e-4, 2e-4].map((gap) => clippedCosine(1e4, 1e-3, gap));
    realParts(driveContact(spec, [cosine(1e-3)]).forces).forEach((force, n) =>
      expectRelative(force, ahead[n] - (-1) ** n * behind[n], 1e-5),
    );
  });
});

test("tanh friction runs from a dashpot to Coulomb's square wave", () => {
  const spec = { law: "tanh", tangent: x, slipForce: 2, velocityScale: 0.1 };
  const energyAt = (amplitude) => driveContact(spec, [cosine(amplitude)], { omega: 3 }).energy;
  expectRelative(energyAt(1e-5), Math.PI * (2 / 0.1) * 3 * 1e-10, 1e-6);
  expectRelative(energyAt(10), 4 * 2 * 10, 1e-5);
});

describe("iwan", () => {
  const { kt, slipForce, chi, beta } = CONTACT_SAMPLES.iwan;
  const share = beta + (chi + 1) / (chi + 2);
  const phiMax = (slipForce * (1 + beta)) / (kt * share);
  const density = (slipForce * (chi + 1)) / (phiMax ** (chi + 2) * share);

  test.each([0.01, 0.3, 0.95])("dissipates by Segalman's power law at %f φmax", (ratio) => {
    const amplitude = ratio * phiMax;
    const expected = (4 * density * amplitude ** (chi + 3)) / ((chi + 2) * (chi + 3));
    expectRelative(driveContact(CONTACT_SAMPLES.iwan, [cosine(amplitude)]).energy, expected, 1e-5);
  });

  test("follows 20,000 separate sliders through nested loops and gross slip", () => {
    const count = 20_000;
    const edge = (i) => phiMax * (i / count) ** 2;
    const sliders = Array.from({ length: count }, (_, i) => ({
      reach: (edge(i) + edge(i + 1)) / 2,
      stiffness: (density * (edge(i + 1) ** (chi + 1) - edge(i) ** (chi + 1))) / (chi + 1),
      at: 0,
    }));
    sliders.push({ reach: phiMax, stiffness: (kt * beta) / (1 + beta), at: 0 });
    const step = stepContact(CONTACT_SAMPLES.iwan);
    const random = seededRandom(3);
    for (let i = 0; i < 200; i++) {
      const u = phiMax * (2 * random() - 1) * (0.1 + 2 * Math.sin(i / 15) ** 2);
      let expected = 0;
      for (const slider of sliders) {
        slider.at = Math.min(Math.max(slider.at, u - slider.reach), u + slider.reach);
        expected += slider.stiffness * (u - slider.at);
      }
      expect(step(u).force[0]).toBeCloseTo(expected, 7);
    }
  });
});

describe("coulomb", () => {
  const line = {
    law: "coulomb",
    tangent: x,
    normal: { z: 1 },
    kt: 10,
    kn: 20,
    mu: 0.5,
    preload: 4,
  };
  const coupled = { ...line, tangent2: { y: 1 } };
  const independent = { ...coupled, slip: "independent" };

  test("under a steady normal load is a Jenkins element", () => {
    const { forces, energy } = driveContact(line, [cosine(1), [0.1, 0, 0]]);
    expectRelative(forces[0][1], jenkinsStiffness(10, 3, 1), 1e-5);
    expectRelative(energy, 4 * 3 * (1 - 0.3), 1e-5);
    expect(forces[1][0]).toBeCloseTo(2, 10);
  });

  test("lifts off, gives the preload back, and touches down without tangential force", () => {
    const step = stepContact(line);
    expect(step(0.1, 0)).toEqual({ force: [1, 0], state: ["stick", "closed"] });
    expect(step(5, -1)).toEqual({ force: [0, -4], state: ["open", "open"] });
    expect(step(5, 0)).toEqual({ force: [0, 0], state: ["stick", "closed"] });
  });

  test("takes a negative preload as a gap", () => {
    const step = stepContact({ ...line, preload: -4 });
    expect(step(1, 0.1).state).toEqual(["open", "open"]);
    expect(step(2, 0.5)).toEqual({ force: [3, 6], state: ["slip", "closed"] });
  });

  test("on a circle, coupled slip dissipates 2πS √(A² − d²) and independent slip 8S (A − d)", () => {
    const circle = [cosine(1), sine(1)];
    // The radial return lags the true slider by half a sample, an error of the first order.
    const [coarse, fine] = [4096, 8192].map(
      (samples) => driveContact(coupled, circle, { samples }).energy,
    );
    expectRelative(2 * fine - coarse, 2 * Math.PI * 2 * Math.sqrt(1 - 0.2 ** 2), 1e-6);
    expectRelative(driveContact(independent, circle).energy, 8 * 2 * (1 - 0.2), 1e-5);
  });

  test("along one axis, coupled and independent slip agree", () => {
    const motion = [cosine(1), [], [0, 0.1, 0.25]];
    const [first, second] = [coupled, independent].map((spec) => driveContact(spec, motion).forces);
    first[0].forEach((force, i) => expect(force).toBeCloseTo(second[0][i], 12));
    expect(Math.abs(first[0][2])).toBeGreaterThan(0.5);
  });
});

describe("wedge", () => {
  const spec = CONTACT_SAMPLES.wedge;
  const { mu, centrifugalForce } = spec;
  const trig = ({ alphaDeg, betaDeg }) => {
    const [alpha, beta] = [alphaDeg, betaDeg].map((degrees) => (degrees * Math.PI) / 180);
    return { alpha, beta, s: Math.sin(alpha + beta), c: Math.cos(alpha + beta) };
  };

  test.each([
    [1, 1],
    [1, -1],
    [-1, 1],
    [-1, -1],
  ])("slipping %i and %i carries the forces of Borrajo's Eq. 23", (sign1, sign2) => {
    const { alpha, beta, s, c } = trig(spec);
    const [mu1, mu2] = [sign1 * mu, sign2 * mu];
    const scale = centrifugalForce / ((s - mu1 * c) * (s - mu2 * c) - mu1 * mu2);
    const { force } = stepContact(spec)(100 * sign1, 100 * sign2);
    const expected1 = mu1 * mu2 * Math.cos(alpha) + mu1 * (s - mu2 * c) * Math.cos(beta);
    const expected2 = mu1 * mu2 * Math.cos(beta) + mu2 * (s - mu1 * c) * Math.cos(alpha);
    expectRelative(force[0], scale * expected1, 1e-12);
    expectRelative(force[1], scale * expected2, 1e-12);
  });

  test("stays in equilibrium within Coulomb's limits through all nine states", () => {
    const { alpha, beta, s } = trig(spec);
    const step = stepContact(spec);
    const random = seededRandom(5);
    const seen = new Set();
    for (let i = 0; i < 500; i++) {
      const { force, state } = step(2 * random() - 1, 2 * random() - 1);
      // Borrajo's Eq. 15, solved for the normal loads.
      const across = force[1] * Math.sin(beta) - force[0] * Math.sin(alpha);
      const outward = force[0] * Math.cos(alpha) + force[1] * Math.cos(beta) + centrifugalForce;
      const normals = [
        (outward * Math.cos(beta) + across * Math.sin(beta)) / s,
        (outward * Math.cos(alpha) - across * Math.sin(alpha)) / s,
      ];
      normals.forEach((normal, face) => {
        const used = Math.abs(force[face]) / (mu * normal);
        if (state[face] === "slip") expect(used).toBeCloseTo(1, 12);
        else expect(used).toBeLessThanOrEqual(1);
      });
      seen.add(state.map((name, face) => (name === "slip" ? Math.sign(force[face]) : 0)).join());
    }
    expect(seen.size).toBe(9);
  });

  test("unloads a steep face instead of letting it pull", () => {
    const { force, state } = stepContact({ ...spec, alphaDeg: 80, betaDeg: 10 })(-100, 100);
    expect(state).toEqual(["slip", "open"]);
    expect(force[1]).toBe(0);
    expectRelative(force[0], -mu * centrifugalForce * Math.cos(Math.PI / 18), 1e-12);
  });
});
