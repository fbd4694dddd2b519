import type { Model } from "../../model/model.ts";
import type { Coordinates } from "./coordinates.ts";
import { modalCoordinates } from "./modal-coordinates.ts";
import { physicalCoordinates } from "./physical-coordinates.ts";

/** The fast way where it is exact, else the general one. `reference` is in rad/s. */
export function chooseCoordinates(model: Model, reference: number): Coordinates {
  return modalCoordinates(model, reference) ?? physicalCoordinates(model, reference);
}
