import type { ReactElement } from "react";
import type { ContactDetails } from "../../analysis/point-details.ts";
import { formatNumber } from "../controls/format.ts";
import "./face.css";

/** An entry below this share of √(K_ii K_jj) is what round-off leaves of a symmetry. */
const ROUND_OFF = 1e-6;

interface StiffnessTableProps {
  names: string[];
  stiffness: NonNullable<ContactDetails["stiffness"]>;
  hasUnits: boolean;
}

/** Three digits, with an exponent where that is shorter. */
function short(value: number): string {
  const size = Math.abs(value);
  const plain = value === 0 || (size >= 0.01 && size < 1e4);
  return plain ? formatNumber(value, 3) : value.toExponential(2).replace("e+", "e");
}

export function StiffnessTable({ names, stiffness, hasUnits }: StiffnessTableProps): ReactElement {
  const { real, imaginary } = stiffness;
  const sizes = names.map((_, i) => Math.sqrt(Math.hypot(real[i][i], imaginary[i][i])));
  const entry = (i: number, j: number): ReactElement => {
    const [re, im] = [real[i][j], imaginary[i][j]].map((part) =>
      Math.abs(part) > ROUND_OFF * sizes[i] * sizes[j] ? part : 0,
    );
    return (
      <td key={j} className={re === 0 && im === 0 ? "hint" : undefined}>
        {short(re)} {im !== 0 && <span>{`${im < 0 ? "−" : "+"}${short(Math.abs(im))}i`}</span>}
      </td>
    );
  };
  return (
    <div className="joint-stiffness" role="group" aria-label="Complex stiffness" tabIndex={0}>
      <table>
        <caption className="hint">
          Force or moment per motion, in the first harmonic{hasUnits && ", in N, m and rad"}. The
          imaginary part dissipates.
        </caption>
        <thead>
          <tr>
            <td />
            {names.map((name) => (
              <th key={name} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {names.map((name, i) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              {names.map((_, j) => entry(i, j))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
