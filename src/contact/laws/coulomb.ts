/**
 * Friction under a normal load that follows the motion v along the normal:
 *
 *     N = max(preload + kn v, 0),   f = kt (u − w),   |f| ≤ μN.
 *
 * The structure receives N − max(preload, 0), since the preload belongs to its state of rest.
 */
import * as z from "zod";
import { setConstant, setScaled, setSum, type Dual } from "../../numerics/dual.ts";
import { directionSchema } from "../../parameters/direction.ts";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { normalCoordinate, slidingCoordinate } from "../coordinates.ts";
import * as fields from "../fields.ts";
import type { Contact, ContactInstant } from "../law.ts";
import { dragSlider, slide } from "../slider.ts";

const schema = field(
  z.strictObject({
    law: z.literal("coulomb"),
    ...fields.commonFields,
    tangent: fields.tangent,
    tangent2: field(directionSchema.optional(), {
      label: "Second tangent",
      help: "A second direction of slip, at right angles to the first.",
      shape: "direction",
    }),
    normal: fields.normal,
    preload: field(z.number(), {
      label: "Preload",
      unit: "N",
      help: "Normal load at rest; negative for a gap of −preload / kn.",
      typical: 30,
      slider: "log",
      scatter: "preload",
    }),
    mu: fields.mu,
    kt: fields.kt,
    kn: fields.kn,
    slip: field(z.enum(["coupled", "independent"]).default("coupled"), {
      label: "Slip in the plane",
      help: "With two tangents: one friction circle, or a slider of its own for each.",
    }),
  }),
  {
    label: "Friction with lift-off",
    help: "Coulomb friction along a line or in a plane, under a normal load that varies.",
  },
);

/** Returns the trial force of two tangents radially to the friction circle. */
export function slideInPlane(instant: ContactInstant, kt: number, limit: Dual): void {
  const { displacement, memory, force, state } = instant;
  setSum(force[0], kt, displacement[0], -kt, memory.get(0));
  setSum(force[1], kt, displacement[1], -kt, memory.get(1));
  const trialForce = Math.sqrt(force[0][0] ** 2 + force[1][0] ** 2);
  instant.limit[0] = instant.limit[1] = limit[0];
  state[0] = state[1] = trialForce <= limit[0] ? "stick" : "slip";
  if (state[0] === "stick") return;

  // The trial force's part across the direction of slip is zero, but its derivative turns the force.
  const cos = force[0][0] / trialForce;
  const sin = force[1][0] / trialForce;
  const shrink = limit[0] / trialForce;
  const across = instant.scratch[1];
  setSum(across, -shrink * sin, force[0], shrink * cos, force[1]);
  setSum(force[0], cos, limit, -sin, across);
  setSum(force[1], sin, limit, cos, across);
  dragSlider(instant, 0, kt);
  dragSlider(instant, 1, kt);
}

function separate(instant: ContactInstant, tangents: number, kt: number): void {
  for (let axis = 0; axis < tangents; axis++) {
    setConstant(instant.force[axis], 0);
    dragSlider(instant, axis, kt);
    instant.state[axis] = "open";
    instant.limit[axis] = 0;
  }
}

export const coulomb = defineKind(schema, (parameters): Contact => {
  const { tangent, tangent2, normal, kt, kn, mu, preload, slip } = parameters;
  const sliding = [slidingCoordinate("tangent", tangent, preload >= 0 ? kt : 0)];
  if (tangent2) sliding.push({ ...sliding[0], name: "tangent 2", direction: tangent2 });
  const tangents = sliding.length;
  const normalAxis = tangents;
  const coupled = tangents === 2 && slip === "coupled";

  return {
    coordinates: [...sliding, normalCoordinate(normal, preload >= 0 ? kn : 0)],
    law: {
      sliders: tangents,
      usesVelocity: false,
      odd: false,
      slipsInPlane: coupled,
      advance(instant) {
        const approach = instant.displacement[normalAxis];
        const closed = preload + kn * approach[0] >= 0;
        instant.state[normalAxis] = closed ? "closed" : "open";
        if (!closed) {
          setConstant(instant.force[normalAxis], -Math.max(preload, 0));
          separate(instant, tangents, kt);
          return;
        }
        setScaled(instant.force[normalAxis], kn, approach, Math.min(preload, 0));
        const limit = instant.scratch[0];
        setScaled(limit, mu * kn, approach, mu * preload);
        limit[0] = Math.max(limit[0], 0);
        if (coupled) slideInPlane(instant, kt, limit);
        else for (let axis = 0; axis < tangents; axis++) slide(instant, axis, kt, limit);
      },
    },
  };
});
