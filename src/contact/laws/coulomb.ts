import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import * as fields from "../fields.ts";
import { frictionPoint } from "../friction-point.ts";
import type { Contact } from "../law.ts";

const schema = field(
  z.strictObject({
    law: z.literal("coulomb"),
    ...fields.commonFields,
    tangent: fields.tangent,
    tangent2: fields.tangent2,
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

export const coulomb = defineKind(schema, ({ tangent, tangent2, ...parameters }): Contact =>
  frictionPoint({ ...parameters, tangents: tangent2 ? [tangent, tangent2] : [tangent] }),
);
