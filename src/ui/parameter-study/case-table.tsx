import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight } from "lucide-react";
import { useMemo, useState, type ReactElement } from "react";
import { caseKey, type CaseResult } from "../../study/parameter-study/case.ts";
import { IconButton } from "../controls/button.tsx";
import type { Findings } from "../state/case-runner.ts";
import { useWorkspace } from "../state/workbench.ts";
import { caseColumns, sortCases, STATUS, type CaseColumn } from "./case-columns.ts";
import { openCase, setView } from "./cases.ts";
import { caseName, written } from "./measures.ts";
import "./table.css";

const PAGE = 50;

function Heading({ name, label }: { name: string; label: string }): ReactElement {
  const isSorted = useWorkspace(({ view }) => view.parameterStudy.sortBy === name);
  const descending = useWorkspace(({ view }) => view.parameterStudy.descending);
  const Arrow = descending ? ArrowDown : ArrowUp;
  return (
    <th scope="col" aria-sort={isSorted ? (descending ? "descending" : "ascending") : undefined}>
      <button
        type="button"
        onClick={() => setView({ sortBy: name, descending: isSorted && !descending })}
      >
        {isSorted && <Arrow aria-hidden size={12} />}
        {label}
      </button>
    </th>
  );
}

function Status({
  result: { status, reason, warnings, role },
}: {
  result: CaseResult;
}): ReactElement {
  if (status === "failed")
    return <td className="case-note case-note-failed">{`Failed. ${reason ?? ""}`}</td>;
  if (warnings?.length) return <td className="case-note case-note-warned">{warnings.join(" ")}</td>;
  return <td className="hint">{role === undefined ? "Solved" : `Solved (${role})`}</td>;
}

export function CaseTable({ findings }: { findings: Findings }): ReactElement {
  const sortBy = useWorkspace(({ view }) => view.parameterStudy.sortBy);
  const descending = useWorkspace(({ view }) => view.parameterStudy.descending);
  const openKey = useWorkspace(({ visited }) => visited?.key);
  const columns = useMemo(() => caseColumns(findings), [findings]);
  const rows = useMemo(
    () => sortCases(findings.cases, columns, sortBy, descending),
    [findings, columns, sortBy, descending],
  );
  // Another order starts at its first page.
  const order = `${sortBy ?? ""} ${descending}`;
  const [paging, setPaging] = useState({ order, start: 0 });
  const start = paging.order === order && paging.start < rows.length ? paging.start : 0;
  const end = Math.min(start + PAGE, rows.length);
  const headings = (group: CaseColumn[]): ReactElement[] =>
    group.map(({ key, label }) => <Heading key={key} name={key} label={label} />);
  const cells = (group: CaseColumn[], result: CaseResult): ReactElement[] =>
    group.map((column) => <td key={column.key}>{written(column.valueOf(result), column)}</td>);
  return (
    <>
      <div key={start} className="case-table">
        <table aria-label="Cases">
          <thead>
            <tr>
              <th scope="col">Case</th>
              {headings(columns.values)}
              <Heading name={STATUS} label="Status" />
              {headings(columns.figures)}
            </tr>
          </thead>
          <tbody>
            {rows.slice(start, end).map((result) => (
              <tr
                key={caseKey(result)}
                aria-current={caseKey(result) === openKey || undefined}
                onClick={() => openCase(findings, result)}
              >
                <td>
                  <button type="button" aria-label={`Open ${caseName(findings.study, result)}`}>
                    Open
                  </button>
                </td>
                {cells(columns.values, result)}
                <Status result={result} />
                {cells(columns.figures, result)}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {rows.length > PAGE && (
        <div className="toolbar case-pages">
          <span className="hint">{`${start + 1} to ${end} of ${rows.length}`}</span>
          <IconButton
            icon={ChevronLeft}
            label="Earlier rows"
            disabled={start === 0}
            onClick={() => setPaging({ order, start: start - PAGE })}
          />
          <IconButton
            icon={ChevronRight}
            label="Later rows"
            disabled={end === rows.length}
            onClick={() => setPaging({ order, start: end })}
          />
        </div>
      )}
    </>
  );
}
