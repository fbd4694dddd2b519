/**
 * One dashpot's equation L(s) g = s, made linear about an iterate. Here g is the force over its
 * limit, and L holds the dashpot's lengths along the axes of the slip ellipse.
 *
 * Kellner takes L from the last iterate, which needs hundreds of steps where a contact is about to
 * stick. Keeping the term δL g too, with g held within the limit, makes that Newton's method, as
 * Chan, Golub and Mulet (1999) did for the same iteration in image restoration.
 *
 * On a flat ellipse L g = s says nothing of the force across it at the ends of the stroke. So L acts
 * half along the ellipse's axes and half at the two phases that reach them. The solution is the same.
 */
import { ellipseOf, stretched, type Axes, type Phasors } from "./slip-ellipse.ts";

/** g as a linear function of s: its value at s = 0, and its slope along each entry of s. */
export interface Tangent {
  constant: number[];
  slopes: number[][];
}

/** As a share of the shorter length. */
const DIFFERENCE_STEP = 1e-3;

/** Rows become instants a quarter of a period apart, and columns directions; or back again. */
const swapped = ([x, xLag, y = 0, yLag = 0]: Phasors): number[] => [x, y, xLag, yLag];

/** Applies L at this slip, or with a power of −1 its inverse. */
function operatorAt(slip: Phasors, lengths: Axes, power: 1 | -1): (share: Phasors) => number[] {
  const { major, minor } = lengths;
  const [long, mean, short] = [major, (major + minor) / 2, minor].map((each) => each ** power);
  const phases = ellipseOf(swapped(slip));
  const part = (share: Phasors, atMajorPhase: number, along: number, across: number): number[] => {
    const picked = stretched(
      { ...phases, major: atMajorPhase, minor: 1 - atMajorPhase },
      swapped(share),
    );
    return stretched({ ...lengths, major: along, minor: across }, swapped(picked));
  };
  return (share) => {
    const [first, second] = [part(share, 1, long, mean), part(share, 0, mean, short)];
    return share.map((_, entry) => first[entry] + second[entry]);
  };
}

function withinLimit(share: Phasors): Phasors {
  const ellipse = ellipseOf(share);
  const [major, minor] = [ellipse.major, ellipse.minor].map((axis) => 1 / Math.max(axis, 1));
  return stretched({ ...ellipse, major, minor }, share);
}

export function tangentAt(
  slip: Phasors,
  share: Phasors,
  lengthsOf: (slip: Phasors) => Axes,
): Tangent {
  const lengths = lengthsOf(slip);
  const resist = operatorAt(slip, lengths, -1);
  const held = withinLimit(share);
  const step = DIFFERENCE_STEP * Math.min(lengths.major, lengths.minor);
  const constant = slip.map(() => 0);
  const slopes = slip.map((value, entry) => {
    const [ahead, behind] = [step, -step].map((change) => {
      const moved = slip.with(entry, value + change);
      return operatorAt(moved, lengthsOf(moved), 1)(held);
    });
    const growth = ahead.map((each, i) => (each - behind[i]) / (2 * step));
    resist(growth).forEach((each, i) => (constant[i] += each * value));
    return resist(growth.map((each, i) => Number(i === entry) - each));
  });
  return { constant, slopes };
}
