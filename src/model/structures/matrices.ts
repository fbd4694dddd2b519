import * as z from "zod";
import { Matrix } from "../../numerics/matrix.ts";
import { checkUnique, field, nameSchema } from "../../parameters/field.ts";
import { defineKind } from "../../parameters/kinds.ts";
import { LIMITS } from "../../parameters/limits.ts";
import { uniformTranslation, type Structure } from "../structure.ts";

function firstBadEntry(input: unknown): z.core.$ZodRawIssue | undefined {
  const code = "invalid_type";
  if (!Array.isArray(input)) return { code, expected: "array", input };
  for (const [i, row] of input.entries()) {
    if (!Array.isArray(row)) return { code, expected: "array", input: row, path: [i] };
    const j = row.findIndex((entry) => !Number.isFinite(entry));
    if (j >= 0) return { code, expected: "number", input: row[j], path: [i, j] };
  }
  return undefined;
}

/** Reports one bad entry alone: a pasted matrix of text would give a million issues. */
const numbersInRows = z.custom<number[][]>().check(({ value, issues }) => {
  const issue = firstBadEntry(value);
  if (issue) issues.push(issue);
});

const rows = numbersInRows.pipe(z.array(z.array(z.number())));

const parametersSchema = z.strictObject({
  kind: z.literal("matrices"),
  dofs: field(z.array(nameSchema).min(1).max(LIMITS.dofs), {
    label: "DOFs",
    entry: "DOF",
    help: "A name for each row of the matrices.",
    typical: ["x"],
  }),
  mass: field(rows, {
    label: "Mass matrix",
    unit: "kg",
    help: "Symmetric, row by row. A DOF may be massless.",
    shape: "matrix",
    typical: [[1]],
  }),
  damping: field(rows.optional(), {
    label: "Damping matrix",
    unit: "N·s/m",
    help: "Viscous damping, row by row; zero if left out.",
    shape: "matrix",
  }),
  stiffness: field(rows, {
    label: "Stiffness matrix",
    unit: "N/m",
    help: "Without the contacts, row by row.",
    shape: "matrix",
    typical: [[1e6]],
  }),
  units: field(z.enum(["SI", "other"]).default("SI"), {
    label: "Units",
    help: "Any consistent units solve alike. With other units than SI, labels show none.",
    advanced: true,
  }),
});

type MatricesParameters = z.output<typeof parametersSchema>;

function count({ length }: unknown[], one: string, many: string): string {
  return `${length} ${length === 1 ? one : many}`;
}

function checkMatrices(parameters: MatricesParameters, context: z.RefinementCtx): void {
  const { dofs, mass } = parameters;
  const size = dofs.length;
  const report = (path: PropertyKey[], message: string): void => {
    context.addIssue({ code: "custom", path, message });
  };
  checkUnique(dofs, context, (index) => ["dofs", index]);

  for (const key of ["mass", "damping", "stiffness"] as const) {
    const matrix = parameters[key];
    if (!matrix) continue;
    const cure = `Make it ${size} × ${size}, a row and a column for each name in dofs.`;
    const wrongRow = matrix.findIndex((row) => row.length !== size);
    if (matrix.length !== size) report([key], `has ${count(matrix, "row", "rows")}. ${cure}`);
    else if (wrongRow >= 0) {
      report([key, wrongRow], `has ${count(matrix[wrongRow], "entry", "entries")}. ${cure}`);
    }
  }
  mass.slice(0, size).forEach((row, index) => {
    if (row[index] < 0) {
      const message = `gives "${dofs[index]}" a negative mass (${row[index]}). Make it 0 or more.`;
      report(["mass", index, index], message);
    }
  });
}

const schema = field(parametersSchema.superRefine(checkMatrices), {
  label: "Matrices",
  help: "Mass, damping and stiffness matrices, in any consistent units.",
});

export const matrices = defineKind(schema, ({ dofs, mass, damping, stiffness }): Structure => ({
  dofs,
  translation: uniformTranslation(dofs),
  assemble: () => ({
    mass: Matrix.fromRows(mass),
    damping: damping ? Matrix.fromRows(damping) : new Matrix(dofs.length, dofs.length),
    stiffness: Matrix.fromRows(stiffness),
  }),
}));
