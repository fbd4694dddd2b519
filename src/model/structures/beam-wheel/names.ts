/** The names of a beam wheel's two rigid bodies' motions, along and about x, y and z. */
export type Body = "platform" | "tip";

export const TRANSLATIONS = ["radial", "tangential", "axial"] as const;
export const ROTATIONS = ["twistRotation", "tangentialRotation", "axialRotation"] as const;

/** Those that a study may use. The other rotations serve the faces. */
export const SECTOR_DOFS = [
  ...TRANSLATIONS.map((name) => `platform.${name}`),
  "tip.twistRotation",
  ...TRANSLATIONS.map((name) => `tip.${name}`),
];
