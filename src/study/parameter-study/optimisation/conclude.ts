import type { Summary } from "../../../analysis/result.ts";
import type { Conclusion, Table } from "../plan.ts";
import { bestOf, edgeOf, limitOf, shareOf, valueAt, type Design } from "./designs.ts";
import type { OptimisationSpec } from "./schema.ts";

/** A design of the band that beats the best by this share shows that the search stopped short. */
const NOTABLY_BETTER = 0.01;

/** Between the designs on either side of it; a design that failed gives nothing to go by. */
function bandEnd(
  spec: OptimisationSpec,
  designs: readonly Design[],
  best: Design,
  axis: number,
  side: 1 | -1,
): number {
  const limit = limitOf(spec, best);
  const { inside, outside } = edgeOf(designs, best, limit, axis, side);
  if (!outside || outside.cost === Infinity) return inside.values[axis];
  const variable = spec.parameters[axis];
  const [from, to] = [inside, outside].map(({ values }) => shareOf(variable, values[axis]));
  return valueAt(
    variable,
    from + ((to - from) * (limit - inside.cost)) / (outside.cost - inside.cost),
  );
}

function warningsOn(spec: OptimisationSpec, designs: readonly Design[], best: Design): string[] {
  const bounded = spec.parameters.filter(({ min, max }, i) => [min, max].includes(best.values[i]));
  const isBeaten = designs.some(
    ({ cost }) => cost < best.cost - NOTABLY_BETTER * Math.abs(best.cost),
  );
  return [
    ...bounded.map(
      ({ name }) => `The best "${name}" lies on a bound. A better one may lie beyond.`,
    ),
    ...(isBeaten
      ? ["A better design lies away from the one found. Narrow the bounds about it."]
      : []),
  ];
}

export function concludeOptimisation(
  spec: OptimisationSpec,
  designs: readonly Design[],
): Conclusion {
  const { parameters, objective } = spec;
  const tried: Table = {
    name: "designs",
    columns: [...parameters.map(({ name }) => name), objective],
    rows: designs.map(({ values, cost, worst }) => [
      ...values,
      cost < Infinity ? worst.summary[objective] : null,
    ]),
  };
  const best = bestOf(designs);
  if (!best) {
    const reason = `No design has a value of "${objective}" in all of its cases. Check that the analysis reports it.`;
    return { summary: {}, tables: [tried], warnings: [], ...(designs.length > 0 && { reason }) };
  }

  const summary: Summary = { ...best.worst.summary };
  parameters.forEach((_, axis) => {
    const number = axis === 0 ? "" : axis + 1;
    summary[`bestValue${number}`] = best.values[axis];
    summary[`bandFrom${number}`] = bandEnd(spec, designs, best, axis, -1);
    summary[`bandTo${number}`] = bandEnd(spec, designs, best, axis, 1);
  });
  const { lane, step } = best.worst;
  return {
    summary,
    tables: [tried],
    warnings: warningsOn(spec, designs, best),
    best: { lane, step },
  };
}
