import { beamSkin } from "../structures/beam-wheel/skin.ts";
import { solidSkin } from "../structures/solid-wheel/skin.ts";
import { isWheel, type StructureSpec, type WheelSpec } from "../structures.ts";
import type { Skin } from "./sector.ts";

export type MeshedWheelSpec = Exclude<WheelSpec, { kind: "lumped-wheel" }>;

export function isMeshedWheel(spec: StructureSpec): spec is MeshedWheelSpec {
  return isWheel(spec) && spec.kind !== "lumped-wheel";
}

export function skinOf(wheel: MeshedWheelSpec): Skin {
  return wheel.kind === "beam-wheel" ? beamSkin(wheel) : solidSkin(wheel);
}
