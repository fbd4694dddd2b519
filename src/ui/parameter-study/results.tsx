import { useMemo, type ReactElement } from "react";
import { useShallow } from "zustand/react/shallow";
import { Button } from "../controls/button.tsx";
import { Segmented } from "../controls/segmented.tsx";
import type { Findings } from "../state/case-runner.ts";
import { useWorkspace } from "../state/workbench.ts";
import { CaseTable } from "./case-table.tsx";
import { setView } from "./cases.ts";
import { CaseChart } from "./charts/case-chart.tsx";
import { choose, type ChartName, type Choice } from "./choose.ts";
import { headlineOf } from "./headline.ts";
import { PercentileTable } from "./percentile-table.tsx";

const TABS: Record<ChartName, string> = {
  family: "Family",
  design: "Design curves",
  map: "Map",
  designs: "Designs",
  histogram: "Histogram",
  percentiles: "Percentiles",
  strengths: "By strength",
  progress: "Progress",
  pattern: "Pattern",
  table: "Table",
};

function Chooser({ choice: { key, label, value, options } }: { choice: Choice }): ReactElement {
  return (
    <label>
      <span className="hint">{label}</span>
      <select
        value={options.findIndex((option) => option.value === value)}
        onChange={({ target }) => setView({ [key]: options[Number(target.value)].value })}
      >
        {options.map((option, index) => (
          <option key={index} value={index}>
            {option.label}
          </option>
        ))}
      </select>
    </label>
  );
}

export function Results({ findings, stale }: { findings: Findings; stale: boolean }): ReactElement {
  const view = useWorkspace(
    useShallow((state) => {
      const { chart, figure, quantity, across, slice, log } = state.view.parameterStudy;
      return { chart, figure, quantity, across, slice, log };
    }),
  );
  const { charts, chart, choices, picture, log, strength } = useMemo(
    () => choose(findings, view),
    [findings, view],
  );
  const leads = useMemo(() => headlineOf(findings, strength), [findings, strength]);
  return (
    <div
      className="study-results"
      data-stale={stale}
      role="group"
      aria-label={stale ? "Results, out of date" : "Results"}
    >
      <dl className="study-headline">
        {leads.map(({ label, value, text, detail }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>
              <data value={value}>{text}</data> <span className="hint">{detail}</span>
            </dd>
          </div>
        ))}
      </dl>
      <div className="toolbar study-choices">
        <Segmented
          label="View of the results"
          value={chart}
          options={charts.map((value) => ({ value, label: TABS[value] }))}
          onChange={(chosen) => setView({ chart: chosen })}
        />
        {choices.map(
          (choice) => choice.options.length > 1 && <Chooser key={choice.key} choice={choice} />,
        )}
        {log !== undefined && (
          <Button
            aria-pressed={log}
            title="Logarithmic scale"
            onClick={() => setView({ log: !log })}
          >
            Log
          </Button>
        )}
      </div>
      {picture && <CaseChart key={chart} findings={findings} picture={picture} />}
      {chart === "percentiles" && strength !== undefined && (
        <PercentileTable findings={findings} strength={strength} />
      )}
      {chart === "table" && <CaseTable findings={findings} />}
    </div>
  );
}
