/** Parameters that the wedge dampers share. */
import * as z from "zod";
import { toRadians } from "../../numerics/angles.ts";
import { field } from "../../parameters/field.ts";

/** What the rotor's speed presses a damper on with. */
export const spinningMass = {
  mass: field(z.number().positive(), {
    label: "Mass",
    unit: "kg",
    shownIn: "g",
    help: "Of one damper. With its radius and the rotor speed it sets the normal loads.",
    typical: 0.002,
    slider: "log",
    scatter: "preload",
  }),
  radius: field(z.number().positive(), {
    label: "Radius",
    unit: "m",
    shownIn: "mm",
    help: "From the shaft to the damper's centre of mass.",
    typical: 0.3,
  }),
};

const faceAngle = z.number().nonnegative().lt(90);

export const faceAngles = {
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
};

export const stations = field(z.int().min(1).max(4).default(1), {
  label: "Stations",
  help: "Sections along the seam, which share load and stiffness. Two or more feel the twist.",
});

export function checkWedge(
  { alphaDeg, betaDeg, mu }: Record<"alphaDeg" | "betaDeg" | "mu", number>,
  context: z.RefinementCtx,
): void {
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
