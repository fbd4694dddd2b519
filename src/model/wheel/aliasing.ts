/** The wave in which a tuned wheel answers an engine order. */
export interface Wave {
  nodalDiameter: number;
  /** Against the rotation is towards higher blade numbers. */
  travel: "backward" | "forward" | "standing";
  /** By which each blade follows the one before it, from −180 to 180. */
  phaseLagDeg: number;
}

/** The order's remainder, from 0 to blades − 1: orders that share it load the blades alike. */
export function harmonicIndex(engineOrder: number, blades: number): number {
  return ((engineOrder % blades) + blades) % blades;
}

export function waveOf(engineOrder: number, blades: number): Wave {
  const index = harmonicIndex(engineOrder, blades);
  const signed = 2 * index > blades ? index - blades : index;
  const moving = signed > 0 ? "backward" : "forward";
  return {
    nodalDiameter: Math.abs(signed),
    travel: (2 * index) % blades === 0 ? "standing" : moving,
    phaseLagDeg: (360 * signed) / blades,
  };
}
