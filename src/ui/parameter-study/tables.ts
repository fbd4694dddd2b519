import type { Conclusion } from "../../study/parameter-study/plan.ts";

/** A cell without a value is NaN. */
export type Row = Record<string, number>;

export function rowsOf({ tables }: Conclusion, name: string): Row[] {
  const { columns = [], rows = [] } = tables.find((table) => table.name === name) ?? {};
  return rows.map((row) => Object.fromEntries(columns.map((key, i) => [key, row[i] ?? NaN])));
}
