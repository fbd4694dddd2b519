import { expect, test } from "vitest";
import {
  deflection,
  errorOf,
  frequencies,
  sectorWith,
  steel,
  unitLoad,
  valueOf,
} from "./support.ts";

const { youngsModulus, poissonRatio, density } = steel;
const THICKNESS = 2e-3;
const UNIT = Math.sqrt((youngsModulus * THICKNESS ** 2) / 12 / (1 - poissonRatio ** 2) / density);

/** A thin, uniform disk of radius 1, whose blades are specks. */
function bareDisk(boreRadius, blades = 24) {
  const speck = 1e-4;
  return sectorWith({
    blades,
    disk: {
      boreRadius,
      outerRadius: 1,
      thickness: THICKNESS,
      rimThickness: THICKNESS,
      rimDepth: 0.15,
    },
    platform: {
      neckLength: speck,
      neckWidth: speck,
      neckThickness: speck,
      thickness: 1e-9,
      width: speck,
    },
    aerofoil: {
      length: speck,
      rootChord: speck,
      tipChord: speck,
      rootThickness: speck,
      tipThickness: speck,
      elements: 1,
    },
  });
}

/** Kirchhoff's ∇⁴w = λ² w, shot from the clamped bore: zero where the edge can be free. */
function edgeDeterminant(bore, n, lambda) {
  const rates = (r, [w, slope, laplacian, rise]) => [
    slope,
    laplacian - slope / r + (n / r) ** 2 * w,
    rise,
    lambda ** 2 * w - rise / r + (n / r) ** 2 * laplacian,
  ];
  const steps = 400;
  const h = (1 - bore) / steps;
  const [first, second] = [
    [0, 0, 1, 0],
    [0, 0, 0, 1],
  ].map((state) => {
    const ahead = (by, rate) => state.map((value, i) => value + by * rate[i]);
    for (let step = 0; step < steps; step++) {
      const r = bore + step * h;
      state = ahead(h, rates(r + h / 2, ahead(h / 2, rates(r, state))));
    }
    const [w, slope, laplacian, rise] = state;
    return {
      moment: laplacian - (1 - poissonRatio) * (slope - n ** 2 * w),
      shear: rise - (1 - poissonRatio) * n ** 2 * (slope - w),
    };
  });
  return first.moment * second.shear - first.shear * second.moment;
}

function lowestRoot(f) {
  let [low, high] = [1, 2];
  while (f(low) * f(high) > 0) [low, high] = [high, high + 1];
  for (let step = 0; step < 14; step++) {
    const middle = (low + high) / 2;
    [low, high] = f(low) * f(middle) > 0 ? [middle, high] : [low, middle];
  }
  return low;
}

test.each([
  { bore: 0.1, blades: 24, diameters: [0, 1, 2], tolerance: 0.012 },
  { bore: 0.3, blades: 24, diameters: [0, 1, 2, 3, 6], tolerance: 0.005 },
  { bore: 0.5, blades: 4, diameters: [1, 2], tolerance: 0.005 },
])("a bore of $bore and $blades sectors give plate theory's frequencies", (sample) => {
  const { bore, blades, diameters, tolerance } = sample;
  const sector = bareDisk(bore, blades);
  for (const n of diameters) {
    const [found] = frequencies(sector, { phase: (2 * Math.PI * n) / blades });
    const exact = lowestRoot((lambda) => edgeDeterminant(bore, n, lambda));
    expect(errorOf(found / UNIT, exact)).toBeLessThan(tolerance);
  }
});

test("a fast disk tends to Lamb and Southwell's spinning membrane", () => {
  const [n, speed] = [3, 30 * UNIT];
  const sector = bareDisk(0.02);
  const phase = (2 * Math.PI * n) / 24;
  const rise =
    frequencies(sector, { phase, speed })[0] ** 2 - frequencies(sector, { phase })[0] ** 2;
  const membrane = ((1 - poissonRatio) * n ** 2 + (3 + poissonRatio) * n) / 4;
  expect(errorOf(rise / speed ** 2, membrane)).toBeLessThan(0.01);
});

test("the spin widens the disk as plane stress has it", () => {
  const bore = 0.3;
  const sector = bareDisk(bore);
  // u = a r + b/r − c r³, with u = 0 at the bore and no radial stress at the edge.
  const c = (density * (1 - poissonRatio ** 2)) / 8 / youngsModulus;
  const a =
    (c * (3 + poissonRatio + (1 - poissonRatio) * bore ** 4)) /
    (1 + poissonRatio + (1 - poissonRatio) * bore ** 2);
  const b = c * bore ** 4 - a * bore ** 2;
  const found = valueOf(sector, "platform.radial", deflection(sector, sector.centrifugalLoad));
  expect(errorOf(found, a + b - c)).toBeLessThan(1e-3);
});

test("a torque shears the disk as plane stress has it", () => {
  const [bore, blades] = [0.3, 300];
  const sector = bareDisk(bore, blades);
  const motion = deflection(sector, unitLoad(sector, "platform.tangential"));
  const shearModulus = youngsModulus / 2 / (1 + poissonRatio);
  const turn = (blades * (1 / bore ** 2 - 1)) / (4 * Math.PI * shearModulus * THICKNESS);
  const rigid = sectorWith({
    disk: { rigid: true },
    platform: { neckLength: 1e-4, neckWidth: 1e-4, neckThickness: 1e-4 },
  });
  const neck = valueOf(
    rigid,
    "platform.tangential",
    deflection(rigid, unitLoad(rigid, "platform.tangential")),
  );
  expect(errorOf(valueOf(sector, "platform.tangential", motion) - neck, turn)).toBeLessThan(0.01);
});
