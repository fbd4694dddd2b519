/** Choosing a wheel's seam, and the directions of a contact on it. */
import * as z from "zod";
import { toRadians } from "../../numerics/angles.ts";
import { moved, scaled } from "../../numerics/space.ts";
import { field } from "../../parameters/field.ts";
import { StudyError, type FieldPath } from "../../parameters/study-error.ts";
import { combineMotions, motionAlong, seamOf, type FaceFrame } from "../face.ts";
import type { FrictionPoint } from "../friction-point.ts";
import type { ContactSetting, PointMotion, Seam, SeamName } from "../setting.ts";

export const seamField = field(z.enum(["shroud", "platform"]).default("shroud"), {
  label: "Seam",
  help: "Which faces of neighbouring blades touch.",
});

export const flankAngleDeg = field(z.number().min(-90).max(90).default(0), {
  label: "Flank angle",
  unit: "°",
  help: "Adds to the faces' own angle, from the shaft towards the next blade.",
  slider: "linear",
  range: [-90, 90],
});

/** Blames the field at `path` if only the other seam exists. */
export function seamNamed(setting: ContactSetting, name: SeamName, path: FieldPath): Seam {
  const [other] = Object.keys(setting.seams);
  if (setting.seams[name] || !other) return seamOf(setting, name);
  throw StudyError.at(path, `is "${name}", but the blades have none. Add one, or use "${other}".`);
}

/** The frame of a face that is turned about its radial tangent. */
export function turnedFrame(frame: FaceFrame, angleDeg: number): FaceFrame {
  const { normal, lengthwise } = frame;
  const [cos, sin] = [Math.cos(toRadians(angleDeg)), Math.sin(toRadians(angleDeg))];
  return {
    ...frame,
    normal: moved(scaled(normal, cos), lengthwise, -sin),
    lengthwise: moved(scaled(lengthwise, cos), normal, sin),
  };
}

/** The first tangent runs along the face, and the second outwards. */
export function directionsBetween(
  own: PointMotion,
  next: PointMotion,
  { lengthwise, radial, normal }: FaceFrame,
): Pick<FrictionPoint, "tangents" | "normal"> {
  const relative = combineMotions([1, own], [-1, next]);
  return {
    tangents: [motionAlong(relative, lengthwise), motionAlong(relative, radial)],
    normal: motionAlong(relative, normal),
  };
}
