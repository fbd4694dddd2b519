/**
 * Viridis (van der Walt and Smith) without its darkest quarter, which would hide the shading. Its
 * lightness rises steadily, so it reads alike to colour-blind eyes.
 */
export const AMPLITUDE_COLOURS = ["#3b528b", "#277f8e", "#28ae80", "#84d44b", "#fde725"];
