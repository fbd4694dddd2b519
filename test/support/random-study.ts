import { seededRandom } from "../../src/numerics/random.ts";

export const LAWS = [
  "jenkins",
  "iwan",
  "two-slope",
  "tanh",
  "coulomb",
  "wedge",
  "unilateral",
  "two-sided-stop",
  "cubic",
];

/** A physically sensible chain of masses with contacts, in units scaled over twelve decades. */
export function randomStudy(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => low + (high - low) * random();
  const logBetween = (low, high) => low * (high / low) ** random();
  const pick = (choices) => choices[Math.floor(random() * choices.length)];

  const mass = logBetween(1e-6, 1e6);
  const omega = logBetween(1e-1, 1e5);
  const force = logBetween(1e-6, 1e6);
  const stiffness = mass * omega ** 2;
  const dampingRatio = logBetween(5e-4, 3e-2);
  // Contacts are sized against the motion at a resonance that they have damped a little.
  const motion = force / stiffness / (2 * dampingRatio + 0.01);

  const names = ["a", "b", "c", "d"].slice(0, pick([1, 2, 2, 3, 4]));
  const proportional = random() < 0.5;
  const springs = names.map((name, index) => ({
    from: name,
    to: names[index - 1] ?? "ground",
    stiffness: stiffness * names.length * logBetween(0.5, 2),
    damping: proportional ? 0 : 2 * dampingRatio * mass * omega * names.length * between(0.5, 2),
  }));
  const direction = (weight = 1) => {
    const [first, second] = [pick(names), pick(names)];
    return first === second ? { [first]: weight } : { [first]: weight, [second]: -weight };
  };

  const contact = (law) => {
    const kt = stiffness * logBetween(0.1, 20);
    const kn = stiffness * logBetween(0.3, 20);
    const slipForce = force * logBetween(0.05, 100);
    const mu = between(0.1, 0.55);
    const gap = motion * between(0.05, 0.8);
    const friction = { law, tangent: direction(), slipForce };
    return {
      jenkins: { ...friction, kt },
      iwan: { ...friction, kt, chi: between(-0.8, 0.3), beta: between(0, 2) },
      "two-slope": { ...friction, kt, ktSlip: kt * between(0.02, 0.5) },
      tanh: { ...friction, velocityScale: omega * motion * logBetween(0.003, 0.1) },
      coulomb: {
        law,
        tangent: direction(),
        ...(names.length > 1 && random() < 0.4 && { tangent2: direction() }),
        slip: pick(["coupled", "independent"]),
        normal: direction(between(0.05, 0.5)),
        kt,
        kn,
        mu,
        preload: (pick([1, 1, 1, -0.2]) * slipForce) / mu,
      },
      wedge: {
        law,
        left: { x: { [names[0]]: 0.5 }, y: { [names[0]]: between(-0.2, 0.2) } },
        right: { x: names.length > 1 ? { [names[1]]: 0.5 } : {}, y: {} },
        alphaDeg: between(30, 60),
        betaDeg: between(30, 60),
        kt,
        mu,
        centrifugalForce: slipForce / mu,
      },
      unilateral: { law, normal: direction(), kn, gap: gap * pick([1, 1, -0.1]) },
      "two-sided-stop": { law, normal: direction(), kn, gap },
      cubic: { law, direction: direction(), k3: (stiffness / motion ** 2) * logBetween(0.01, 3) },
    }[law];
  };

  const [from, to] = [omega * between(0.25, 0.5), omega * between(1.5, 4)];
  return {
    version: 1,
    structure: {
      kind: "masses",
      masses: names.map((name) => ({ name, mass: mass * logBetween(0.3, 2) })),
      springs,
    },
    damping: { modalRatio: proportional ? dampingRatio : 0 },
    contacts: Array.from({ length: pick([1, 1, 2, 3]) }, () => contact(pick(LAWS))),
    loads: [{ direction: { [pick(names)]: 1 }, amplitude: force }],
    outputs: names.map((name) => ({ name, direction: { [name]: 1 } })),
    analysis: {
      kind: "frequency-response",
      ...(random() < 0.7 ? { from, to } : { from: to, to: from }),
      unit: "rad/s",
    },
  };
}
