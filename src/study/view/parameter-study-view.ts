import * as z from "zod";

const key = z.string().max(300).nullable().default(null);

/** Wherever a choice is null, or does not fit the study, the panel takes the most telling one. */
export const parameterStudyViewSchema = z.strictObject({
  /** Whether the panel takes the response's room as well. */
  enlarged: z.boolean().default(false),
  chart: z
    .enum([
      "family",
      "design",
      "map",
      "designs",
      "histogram",
      "percentiles",
      "strengths",
      "progress",
      "pattern",
      "table",
    ])
    .nullable()
    .default(null),
  /** The key of the summary that is drawn, and the quantity of a family's curves. */
  figure: key,
  quantity: key,
  /** The parameter along the horizontal axis, counted from 0. */
  across: z.int().nonnegative().default(0),
  /** The second parameter's value in a family, or the strength in a histogram. */
  slice: z.number().nullable().default(null),
  log: z.boolean().nullable().default(null),
  /** The table's column. */
  sortBy: key,
  descending: z.boolean().default(false),
  /** The `caseKey` of the case that the other panels show. */
  opened: key,
});

export type ParameterStudyView = z.output<typeof parameterStudyViewSchema>;
