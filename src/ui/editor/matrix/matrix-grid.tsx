import { useState, type ClipboardEvent, type ReactElement } from "react";
import { parseQuantity, type FieldUnits } from "../../../formats/quantity.ts";
import { showNumber } from "../form/field-units.ts";
import { useForm } from "../form/form-state.ts";
import { Problems } from "../form/issues.tsx";
import { useTyping } from "../form/use-typing.ts";

/** Only a block of this size is rendered, however large the matrix. */
const BLOCK = 8;

interface CellProps {
  label: string;
  value: number;
  units: FieldUnits;
  onChange: (value: number) => void;
}

function Cell({ label, value, units, onChange }: CellProps): ReactElement {
  const { input, problems } = useTyping(showNumber(value, units), (text) =>
    onChange(parseQuantity(text, units)),
  );
  return (
    <td className={value === 0 ? "zero" : undefined}>
      <input {...input} aria-label={label} aria-invalid={problems.length > 0} />
      <Problems messages={problems} />
    </td>
  );
}

interface MatrixGridProps {
  rows: number[][];
  units: FieldUnits;
  onChange: (row: number, column: number, value: number) => void;
  onPasteBlock: (text: string) => void;
}

export function MatrixGrid({ rows, units, onChange, onPasteBlock }: MatrixGridProps): ReactElement {
  const dofs = useForm((form) => form.dofs);
  const [corner, setCorner] = useState([0, 0]);
  const nameOf = (index: number): string => dofs.at(index) ?? String(index + 1);
  const blockFrom = (start: number): number[] =>
    Array.from({ length: Math.min(BLOCK, rows.length - start) }, (_, step) => start + step);
  const [shownRows, shownColumns] = corner.map((start) =>
    blockFrom(start < rows.length ? start : 0),
  );
  const starts = Array.from(
    { length: Math.ceil(rows.length / BLOCK) },
    (_, block) => BLOCK * block,
  );

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData("text").trim();
    if (!/[\n\t[]/.test(text)) return;
    event.preventDefault();
    onPasteBlock(text);
  }

  return (
    <>
      {starts.length > 1 && (
        <div className="toolbar">
          {["Rows", "Columns"].map((label, axis) => (
            <label key={label} className="matrix-option">
              {label}
              <select
                value={corner[axis]}
                onChange={({ target }) => setCorner(corner.with(axis, Number(target.value)))}
              >
                {starts.map((start) => (
                  <option key={start} value={start}>
                    {`${nameOf(start)} to ${nameOf(Math.min(start + BLOCK, rows.length) - 1)}`}
                  </option>
                ))}
              </select>
            </label>
          ))}
        </div>
      )}
      <table className="matrix" onPaste={paste}>
        <thead>
          <tr>
            <td />
            {shownColumns.map((j) => (
              <th key={j} scope="col">
                {nameOf(j)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shownRows.map((i) => (
            <tr key={i}>
              <th scope="row">{nameOf(i)}</th>
              {shownColumns.map((j) => (
                <Cell
                  key={j}
                  label={`Row ${nameOf(i)}, column ${nameOf(j)}`}
                  value={rows[i][j]}
                  units={units}
                  onChange={(value) => onChange(i, j, value)}
                />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}
