/**
 * A massless wedge between two platforms (Borrajo, Zucca and Gola 2006).
 *
 * Its faces lie at α and β from the vertical; s = sin(α + β) and c = cos(α + β). With Δ the left
 * platform's motion less the right one's, the faces slip by
 *
 *     u₁ = (Δx cos β + Δy sin β) / s,   u₂ = (Δx cos α − Δy sin α) / s.
 *
 * (The paper's Eq. 14 is this for α + β = 90°.) The wedge's equilibrium under the centrifugal force
 * CF makes each face's normal load depend on both friction forces:
 *
 *     N₁ = (c F₁ + F₂ + CF cos β) / s,   N₂ = (c F₂ + F₁ + CF cos α) / s.
 */
import * as z from "zod";
import { toRadians } from "../../numerics/angles.ts";
import { setSum } from "../../numerics/dual.ts";
import { combineDirections, weightsSchema, type Direction } from "../../parameters/direction.ts";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { slidingCoordinate } from "../coordinates.ts";
import * as fields from "../fields.ts";
import type { Contact, ContactInstant, ContactLaw, ContactState } from "../law.ts";
import { dragSlider } from "../slider.ts";

const platform = z.strictObject({
  x: field(weightsSchema, {
    label: "Across",
    help: "The platform's motion from the left blade towards the right one.",
    shape: "direction",
  }),
  y: field(weightsSchema, {
    label: "Outward",
    help: "The platform's radial motion; empty if it has none.",
    shape: "direction",
    typical: {},
  }),
});

const faceAngle = z.number().nonnegative().lt(90);

const parametersSchema = z.strictObject({
  law: z.literal("wedge"),
  ...fields.commonFields,
  left: field(platform, { label: "Left platform", help: "The platform on the first face." }),
  right: field(platform, { label: "Right platform", help: "The platform on the second face." }),
  centrifugalForce: field(z.number().nonnegative(), {
    label: "Centrifugal force",
    unit: "N",
    help: "The damper's mass times its radius times the rotor speed squared.",
    typical: 30,
    slider: "log",
    scatter: "preload",
  }),
  alphaDeg: field(faceAngle, {
    label: "Left face angle",
    unit: "°",
    help: "Angle of the left face from the radial direction.",
    typical: 45,
  }),
  betaDeg: field(faceAngle, {
    label: "Right face angle",
    unit: "°",
    help: "Angle of the right face from the radial direction.",
    typical: 45,
  }),
  mu: fields.mu,
  kt: fields.kt,
});

type WedgeParameters = z.output<typeof parametersSchema>;

function checkFriction({ alphaDeg, betaDeg, mu }: WedgeParameters, context: z.RefinementCtx): void {
  const locking = Math.tan(toRadians(alphaDeg + betaDeg) / 2);
  const report = (message: string): void => {
    context.addIssue({ code: "custom", path: ["mu"], message });
  };
  if (mu >= locking) {
    report(
      `locks the wedge: it must stay below tan((α + β) / 2) = ${locking.toPrecision(3)}. ` +
        "Lower it or widen the wedge.",
    );
  } else if (mu >= 1 / locking) {
    report(
      "leaves the wedge's state undetermined: it must stay below cot((α + β) / 2) = " +
        `${(1 / locking).toPrecision(3)}. Lower it or narrow the wedge.`,
    );
  }
}

const schema = field(parametersSchema.superRefine(checkFriction), {
  label: "Wedge damper",
  help: "A massless underplatform damper whose two faces are coupled through its equilibrium.",
});

/** In each state a face's force is F = sticks × trial + slope × (other face's F + its load). */
interface FaceState {
  name: ContactState;
  sticks: 0 | 1;
  slope: number;
}

function wedgeLaw({ alphaDeg, betaDeg, kt, mu, centrifugalForce }: WedgeParameters): ContactLaw {
  const s = Math.sin(toRadians(alphaDeg + betaDeg));
  const c = Math.cos(toRadians(alphaDeg + betaDeg));
  const load1 = centrifugalForce * Math.cos(toRadians(betaDeg));
  const load2 = centrifugalForce * Math.cos(toRadians(alphaDeg));
  const forward = mu / (s - mu * c);
  const backward = -mu / (s + mu * c);
  // A steep face can be unloaded by the other's friction; it then carries nothing.
  const states: FaceState[] = [
    { name: "stick", sticks: 1, slope: 0 },
    { name: "slip", sticks: 0, slope: forward },
    { name: "slip", sticks: 0, slope: backward },
    { name: "open", sticks: 0, slope: 0 },
  ];
  const pairs = states.flatMap((first) => states.map((second) => ({ first, second })));
  type Pair = (typeof pairs)[number];

  const admissible = (trial: number, support: number): number =>
    support > 0 ? Math.min(Math.max(trial, backward * support), forward * support) : 0;

  /** Both slopes are below 1 in size, so one pair of forces satisfies both faces' limits. */
  const consistentPair = (trial1: number, trial2: number): Pair => {
    let best = pairs[0];
    let leastMismatch = Infinity;
    for (const pair of pairs) {
      const { first, second } = pair;
      const own1 = first.sticks * trial1 + first.slope * load1;
      const own2 = second.sticks * trial2 + second.slope * load2;
      const force1 = (own1 + first.slope * own2) / (1 - first.slope * second.slope);
      const force2 = own2 + second.slope * force1;
      const mismatch =
        Math.abs(force1 - admissible(trial1, force2 + load1)) +
        Math.abs(force2 - admissible(trial2, force1 + load2));
      if (mismatch <= 1e-14 * centrifugalForce) return pair;
      if (mismatch < leastMismatch) {
        best = pair;
        leastMismatch = mismatch;
      }
    }
    return best;
  };

  const advance = (instant: ContactInstant): void => {
    const { displacement, memory, force, state, limit } = instant;
    setSum(force[0], kt, displacement[0], -kt, memory.get(0));
    setSum(force[1], kt, displacement[1], -kt, memory.get(1));
    const { first, second } = consistentPair(force[0][0], force[1][0]);

    const coupling = 1 / (1 - first.slope * second.slope);
    setSum(force[0], coupling * first.sticks, force[0], first.slope * second.sticks, force[1]);
    force[0][0] += coupling * first.slope * (load1 + second.slope * load2);
    setSum(force[1], second.sticks, force[1], second.slope, force[0]);
    force[1][0] += second.slope * load2;
    if (!first.sticks) dragSlider(instant, 0, kt);
    if (!second.sticks) dragSlider(instant, 1, kt);

    state[0] = first.name;
    state[1] = second.name;
    limit[0] = Math.max((mu * (c * force[0][0] + force[1][0] + load1)) / s, 0);
    limit[1] = Math.max((mu * (c * force[1][0] + force[0][0] + load2)) / s, 0);
  };

  return { sliders: 2, usesVelocity: false, odd: false, advance };
}

export const wedge = defineKind(schema, (parameters): Contact => {
  const { left, right, kt } = parameters;
  const alpha = toRadians(parameters.alphaDeg);
  const beta = toRadians(parameters.betaDeg);
  const s = Math.sin(alpha + beta);
  const slip = (x: number, y: number): Direction =>
    combineDirections([x / s, left.x], [-x / s, right.x], [y / s, left.y], [-y / s, right.y]);
  return {
    coordinates: [
      slidingCoordinate("left face", slip(Math.cos(beta), Math.sin(beta)), kt),
      slidingCoordinate("right face", slip(Math.cos(alpha), -Math.sin(alpha)), kt),
    ],
    law: wedgeLaw(parameters),
  };
});
