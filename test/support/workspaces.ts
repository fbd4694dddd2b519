import { seededRandom } from "../../src/numerics/random.ts";

/** A mass with a friction damper, which solves in a few milliseconds. */
export function damped(title, slipForce = 2) {
  return {
    version: 1,
    title,
    structure: {
      kind: "masses",
      masses: [{ name: "x", mass: 1 }],
      springs: [{ from: "x", stiffness: 1, damping: 0.02 }],
    },
    contacts: [{ law: "jenkins", tangent: { x: 1 }, kt: 1, slipForce }],
    loads: [{ direction: { x: 1 }, amplitude: 1 }],
    outputs: [{ name: "x", direction: { x: 1 } }],
    analysis: { kind: "frequency-response", from: 0.5, to: 2, unit: "rad/s", harmonics: 1 },
  };
}

/** Its random loads do not compress: some 1,000 of them fill a link. */
export function bulkyStudy(count = 1100) {
  const random = seededRandom(1);
  const loads = Array.from({ length: count }, () => ({
    direction: { x: 1 },
    amplitude: random() / 100,
    phaseDeg: 180 * random(),
  }));
  return { ...damped("Bulky"), loads };
}
