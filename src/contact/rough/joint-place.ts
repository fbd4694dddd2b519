/** Where a rough joint sits: on a wheel's seam, or on six directions of any structure. */
import * as z from "zod";
import { cross } from "../../numerics/space.ts";
import { weightsSchema } from "../../parameters/direction.ts";
import { field } from "../../parameters/field.ts";
import { StudyError } from "../../parameters/study-error.ts";
import { combineMotions, frameOf, motionAlong, rigidMotionOf } from "../face.ts";
import { flankAngleDeg, seamField, seamNamed, turnedFrame } from "../interfaces/seam.ts";
import type { ContactSetting } from "../setting.ts";
import { JOINT_AXES, type JointDirections } from "./joint-law.ts";

const size = (label: string, help: string, value: number): z.ZodDefault<z.ZodNumber> =>
  field(z.number().positive().default(value), { label, help, unit: "m", shownIn: "mm" });

const motion = (label: string, help: string): z.ZodDefault<typeof weightsSchema> =>
  field(weightsSchema.default({}), { label, help, shape: "direction" });

export const placeSchema = field(
  z.discriminatedUnion("on", [
    field(
      z.strictObject({
        on: z.literal("directions"),
        width: size("Width", "Of the face, along y.", 0.02),
        height: size("Height", "Of the face, along z.", 0.005),
        alongY: motion("Along y", "The relative motion along the width."),
        alongZ: motion("Along z", "The relative motion along the height."),
        aboutX: motion("About x", "The relative twist about the normal."),
        alongX: motion("Along x", "The relative motion that presses the faces together."),
        aboutY: motion("About y", "The relative tilt that closes the edge at +z."),
        aboutZ: motion("About z", "The relative tilt that closes the edge at −y."),
      }),
      { label: "Six directions", help: "The motion of the face's centre. An empty one is held." },
    ),
    field(z.strictObject({ on: z.literal("seam"), seam: seamField, flankAngleDeg }), {
      label: "A wheel's seam",
      help: "It covers the faces between each blade and the next, with z outwards.",
      wheelOnly: true,
    }),
  ]),
  { label: "Place", help: "Where the joint sits.", typical: { on: "seam" } },
);

export interface JointPlace {
  directions: JointDirections;
  width: number;
  height: number;
}

export function placeOf(place: z.output<typeof placeSchema>, setting: ContactSetting): JointPlace {
  if (place.on === "directions") {
    if (JOINT_AXES.some((key) => Object.values(place[key]).some(Boolean))) {
      return { directions: place, width: place.width, height: place.height };
    }
    throw StudyError.at(["place", "alongY"], "is empty, as are the other five. Name a DOF in one.");
  }
  const { own, next } = seamNamed(setting, place.seam, ["place", "seam"]);
  const { centre, normal, radial, width, height } = turnedFrame(frameOf(own), place.flankAngleDeg);
  const [near, far] = [own, next].map((face) => rigidMotionOf(face, centre));
  const shift = combineMotions([1, near.translation], [-1, far.translation]);
  const turn = combineMotions([1, near.rotation], [-1, far.rotation]);
  const along = cross(radial, normal);
  const directions = {
    alongX: motionAlong(shift, normal),
    alongY: motionAlong(shift, along),
    alongZ: motionAlong(shift, radial),
    aboutX: motionAlong(turn, normal),
    aboutY: motionAlong(turn, along),
    aboutZ: motionAlong(turn, radial),
  };
  return { directions, width, height };
}
