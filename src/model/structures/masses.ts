import * as z from "zod";
import { checkUnique, field, nameSchema } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { suggest } from "../../parameters/suggest.ts";
import { connect, uniformTranslation, zeroMatrices, type Structure } from "../structure.ts";

export const GROUND = "ground";

const massSchema = z.strictObject({
  name: field(
    nameSchema.refine((name) => name !== GROUND, "is kept for the ground. Choose another name."),
    { label: "Name", help: "The name of the mass and of its DOF.", typical: "mass" },
  ),
  mass: field(z.number().nonnegative(), {
    label: "Mass",
    unit: "kg",
    help: "0 makes a massless node.",
    typical: 0.1,
  }),
});

const springSchema = z.strictObject({
  from: field(nameSchema, { label: "From", help: "The mass at one end.", shape: "dof" }),
  to: field(nameSchema.default(GROUND), {
    label: "To",
    help: "The mass at the other end, or the ground.",
    shape: "dof",
  }),
  stiffness: field(z.number(), {
    label: "Stiffness",
    unit: "N/m",
    help: "0 leaves a dashpot alone.",
    typical: 1e6,
  }),
  damping: field(z.number().nonnegative().default(0), {
    label: "Damping",
    unit: "N·s/m",
    help: "A dashpot beside the spring.",
  }),
});

const parametersSchema = z.strictObject({
  kind: z.literal("masses"),
  masses: field(z.array(massSchema).min(1).max(LIMITS.dofs), {
    label: "Masses",
    entry: "Mass",
    help: "Each moves along one line.",
    typical: [{ name: "mass", mass: 0.1 }],
  }),
  springs: field(z.array(springSchema), {
    label: "Springs",
    entry: "Spring",
    help: "Between two masses, or from one to the ground.",
    typical: [{ from: "mass", stiffness: 1e6, damping: 5 }],
  }),
});

type MassesParameters = z.output<typeof parametersSchema>;

function checkNames({ masses, springs }: MassesParameters, context: z.RefinementCtx): void {
  const names = masses.map(({ name }) => name);
  checkUnique(names, context, (index) => ["masses", index, "name"]);
  const ends = [...names, GROUND];
  springs.forEach((spring, index) => {
    const report = (end: string, message: string): void => {
      context.addIssue({ code: "custom", path: ["springs", index, end], message });
    };
    for (const end of ["from", "to"] as const) {
      if (ends.includes(spring[end])) continue;
      report(end, `names no mass: "${spring[end]}". ${suggest(spring[end], ends)}`);
    }
    if (spring.from === spring.to) report("to", "is the spring's other end too. Choose another.");
  });
}

const schema = field(parametersSchema.superRefine(checkNames), {
  label: "Masses and springs",
  help: "Named masses joined by springs and dashpots.",
});

export const masses = defineKind(schema, ({ masses, springs }): Structure => {
  const dofs = masses.map(({ name }) => name);
  return {
    dofs,
    translation: uniformTranslation(dofs),
    assemble() {
      const matrices = zeroMatrices(dofs.length);
      masses.forEach(({ mass }, dof) => matrices.mass.set(dof, dof, mass));
      for (const { from, to, stiffness, damping } of springs) {
        const ends = [from, to].filter((end) => end !== GROUND).map((end) => dofs.indexOf(end));
        connect(matrices.stiffness, stiffness, ends[0], ends.at(1));
        connect(matrices.damping, damping, ends[0], ends.at(1));
      }
      return matrices;
    },
  };
});
