/**
 * Viridis (van der Walt and Smith) without its darkest fifth, which would hide the shading. Its
 * lightness rises steadily, so it reads alike to colour-blind eyes.
 */
export const AMPLITUDE_COLOURS = ["#414487", "#2a788e", "#22a884", "#7ad151", "#fde725"];
