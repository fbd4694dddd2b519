import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { checkRange, checkResolution, resolution, unit } from "../fields.ts";

const componentSchema = z.strictObject({
  share: field(z.number(), {
    label: "Share",
    help: "This coordinate's amplitude over the prescribed amplitude.",
    typical: 1,
  }),
  phaseDeg: field(z.number().default(0), {
    label: "Phase",
    unit: "°",
    help: "90° between two tangents makes a circle.",
  }),
});

export const prescribedMotionSchema = field(
  z
    .strictObject({
      kind: z.literal("prescribed-motion"),
      contact: field(z.int().min(1).default(1), {
        label: "Contact",
        help: "Which of the study's contacts to drive, counted from 1.",
      }),
      from: field(z.number().positive(), {
        label: "From",
        unit: "m",
        help: "The first amplitude.",
        typical: 1e-6,
      }),
      to: field(z.number().positive(), {
        label: "To",
        unit: "m",
        help: "The last amplitude.",
        typical: 1e-3,
      }),
      motion: field(
        z
          .array(componentSchema)
          .refine(
            (motion) => motion.some(({ share }) => share !== 0),
            "moves nothing. Give one coordinate a share other than 0.",
          )
          .default([{ share: 1, phaseDeg: 0 }]),
        {
          label: "Motion",
          entry: "Coordinate",
          help: "An entry for each local coordinate, tangents before the normal; the rest stay still.",
        },
      ),
      frequency: field(z.number().positive().default(1), {
        label: "Frequency",
        unit: "frequency",
        help: "It scales the equivalent viscous damping, and matters to laws that use velocity.",
      }),
      unit,
      ...resolution,
    })
    .superRefine(checkRange)
    .superRefine(checkResolution),
  {
    label: "Prescribed motion",
    help: "One contact's loop, equivalent stiffness and damping against amplitude.",
  },
);

export type PrescribedMotionSpec = z.output<typeof prescribedMotionSchema>;
