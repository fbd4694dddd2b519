/** A uniform Euler–Bernoulli beam of cubic elements with consistent mass. */
import * as z from "zod";
import { field } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { LIMITS } from "../../parameters/limits.ts";
import {
  uniformTranslation,
  zeroMatrices,
  type Structure,
  type StructureMatrices,
} from "../structure.ts";

const support = z.enum(["clamped", "pinned", "free"]);
const positive = z.number().positive();

const schema = field(
  z
    .strictObject({
      kind: z.literal("beam"),
      length: field(positive, {
        label: "Length",
        unit: "m",
        shownIn: "mm",
        help: "Root to tip.",
        typical: 0.2,
      }),
      width: field(positive, {
        label: "Width",
        unit: "m",
        shownIn: "mm",
        help: "Of the rectangular section, across the motion.",
        typical: 0.03,
      }),
      thickness: field(positive, {
        label: "Thickness",
        unit: "m",
        shownIn: "mm",
        help: "Of the rectangular section, along the motion.",
        typical: 0.006,
      }),
      youngsModulus: field(positive, {
        label: "Young's modulus",
        unit: "Pa",
        shownIn: "GPa",
        help: "About 210 GPa for steel.",
        typical: 210e9,
      }),
      density: field(positive, {
        label: "Density",
        unit: "kg/m³",
        help: "About 7850 kg/m³ for steel.",
        typical: 7850,
      }),
      elements: field(z.int().min(1).max(LIMITS.beamElements).default(8), {
        label: "Elements",
        help: "Node i, from 0 at the root, has the deflection wi and the slope ri.",
      }),
      root: field(support.default("clamped"), { label: "Root", help: "The support at node 0." }),
      tip: field(support.default("free"), { label: "Tip", help: "The support at the last node." }),
      tipMass: field(z.number().nonnegative().default(0), {
        label: "Tip mass",
        unit: "kg",
        help: "A point mass at the last node.",
      }),
    })
    .refine(({ elements, root, tip }) => elements > 1 || root !== "clamped" || tip !== "clamped", {
      path: ["elements"],
      error: "leaves nothing free between two clamps. Use 2 or more.",
    }),
  { label: "Beam", help: "A uniform beam that bends in one plane." },
);

type BeamParameters = z.output<typeof schema>;

/** For the DOFs (w, l r) at both ends of an element of length l, in units of EI / l³. */
const ELEMENT_STIFFNESS = [
  [12, 6, -12, 6],
  [6, 4, -6, 2],
  [-12, -6, 12, -6],
  [6, 2, -6, 4],
];

/** For the same DOFs, in units of ρAl / 420. */
const ELEMENT_MASS = [
  [156, 22, 54, -13],
  [22, 4, 13, -3],
  [54, 13, 156, -22],
  [-13, -3, -22, 4],
];

function freeDofs({ elements, root, tip }: BeamParameters): string[] {
  return Array.from({ length: elements + 1 }, (_, node) => {
    const end = node === 0 ? root : node === elements ? tip : "free";
    return { clamped: [], pinned: [`r${node}`], free: [`w${node}`, `r${node}`] }[end];
  }).flat();
}

function assemble(parameters: BeamParameters, dofs: string[]): StructureMatrices {
  const { length, width, thickness, youngsModulus, density, elements, tipMass } = parameters;
  const l = length / elements;
  const stiffnessUnit = (youngsModulus * width * thickness ** 3) / 12 / l ** 3;
  const massUnit = (density * width * thickness * l) / 420;
  const lever = [1, l, 1, l];
  const matrices = zeroMatrices(dofs.length);
  const supportInertia = new Float64Array(dofs.length);

  for (let node = 0; node < elements; node++) {
    const names = [`w${node}`, `r${node}`, `w${node + 1}`, `r${node + 1}`];
    const indices = names.map((name) => dofs.indexOf(name));
    indices.forEach((row, i) => {
      if (row < 0) return;
      indices.forEach((column, j) => {
        const mass = massUnit * ELEMENT_MASS[i][j] * lever[i] * lever[j];
        const stiffness = stiffnessUnit * ELEMENT_STIFFNESS[i][j] * lever[i] * lever[j];
        if (column >= 0) {
          matrices.mass.add(row, column, mass);
          matrices.stiffness.add(row, column, stiffness);
        } else if (isDeflection(names[j])) {
          supportInertia[row] += mass;
        }
      });
    });
  }
  const tip = dofs.indexOf(`w${elements}`);
  if (tip >= 0) matrices.mass.add(tip, tip, tipMass);
  return { ...matrices, supportInertia };
}

function isDeflection(dof: string): boolean {
  return dof.startsWith("w");
}

export const beam = defineKind(schema, (parameters): Structure => {
  const dofs = freeDofs(parameters);
  return {
    dofs,
    translation: uniformTranslation(dofs.filter(isDeflection)),
    assemble: () => assemble(parameters, dofs),
  };
});
