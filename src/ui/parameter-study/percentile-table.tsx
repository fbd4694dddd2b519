import type { ReactElement } from "react";
import type { Findings } from "../state/case-runner.ts";
import { openCase } from "./cases.ts";
import { AMPLIFICATION, fitName, wheelNearest } from "./charts/statistics.ts";
import { interval } from "./headline.ts";
import { written } from "./measures.ts";
import "./table.css";
import { rowsOf, type Row } from "./tables.ts";

const figure = (value: number): string => written(value, AMPLIFICATION);

export function PercentileTable({
  findings,
  strength,
}: {
  findings: Findings;
  strength: number;
}): ReactElement {
  const rows = rowsOf(findings.conclusion, "percentiles").filter(
    (row) => row.strength === strength,
  );
  const figures = rowsOf(findings.conclusion, "strengths").find((row) => row.strength === strength);
  const open = ({ amplification }: Row): void => {
    const wheel = wheelNearest(findings, strength, amplification);
    if (wheel) openCase(findings, wheel);
  };
  const headings = [
    "Percentile",
    "Amplification",
    "95% confidence",
    fitName(figures ?? {}),
    "Sextro’s estimate",
  ];
  return (
    <div className="case-table">
      <table aria-label="Percentiles">
        <thead>
          <tr>
            {headings.map((heading) => (
              <th key={heading} scope="col">
                {heading}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.percentile} onClick={() => open(row)}>
              <td>{row.percentile}</td>
              <td>
                {Number.isNaN(row.amplification) ? (
                  <span className="hint">Too few wheels</span>
                ) : (
                  <button type="button" title="Open the nearest wheel">
                    {figure(row.amplification)}
                  </button>
                )}
              </td>
              <td>{interval(row.low, row.high) ?? "–"}</td>
              <td>{figure(row.weibull)}</td>
              <td className={row.firstOrderHolds === 0 ? "hint" : undefined}>
                {figure(row.firstOrder)}
                {row.firstOrderHolds === 0 && " (past its range)"}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
