import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import { parseQuantity } from "../../../formats/quantity.ts";
import { repeatedNames } from "../../../model/ring.ts";
import { combineDirections, type Direction } from "../../../parameters/direction.ts";
import { Button, IconButton } from "../../controls/button.tsx";
import { DofSelect } from "./dof-select.tsx";
import { showNumber } from "./field-units.ts";
import { useForm } from "./form-state.ts";
import { Problems } from "./issues.tsx";
import { usePaging } from "./use-paging.tsx";
import { useTyping } from "./use-typing.ts";

type Term = [dof: string, weight: number];

const PLAIN = { stored: "", shown: "" };

interface TermRowProps {
  term: Term;
  onChange: (...terms: Term[]) => void;
}

function TermRow({ term: [dof, weight], onChange }: TermRowProps): ReactElement {
  const { input, problems } = useTyping(showNumber(weight, PLAIN), (text) =>
    onChange([dof, parseQuantity(text, PLAIN)]),
  );
  return (
    <div className="term">
      <input {...input} aria-label={`Weight of ${dof}`} aria-invalid={problems.length > 0} />
      <span aria-hidden>×</span>
      <DofSelect aria-label="DOF" dof={dof} onChange={(other = dof) => onChange([other, weight])} />
      <IconButton icon={X} label={`Remove ${dof}`} onClick={() => onChange()} />
      <Problems messages={problems} />
    </div>
  );
}

interface WeightsProps {
  direction: Direction;
  onChange: (direction: Direction) => void;
}

/** A direction as a sum of DOFs with any weights. */
export function Weights({ direction, onChange }: WeightsProps): ReactElement {
  const terms = Object.entries(direction);
  const { shown, more } = usePaging(terms.length);
  const unused = useForm(({ dofs, ring }) => {
    const repeated = repeatedNames(ring);
    const repeats = terms.some(([dof]) => repeated.includes(dof));
    return (repeats ? repeated : dofs).find((dof) => !Object.hasOwn(direction, dof));
  });
  const write = (changed: Term[]): void =>
    onChange(
      combineDirections(
        ...changed.map(([dof, weight]): [number, Direction] => [weight, { [dof]: 1 }]),
      ),
    );
  return (
    <>
      {terms.slice(0, shown).map((term, index) => (
        <TermRow
          key={index}
          term={term}
          onChange={(...to) => write(terms.toSpliced(index, 1, ...to))}
        />
      ))}
      {more}
      {unused !== undefined && (
        <Button
          icon={Plus}
          look="quiet"
          className="add"
          onClick={() => write([...terms, [unused, 1]])}
        >
          Add DOF
        </Button>
      )}
    </>
  );
}
