import { memo, type ComponentProps, type ReactElement } from "react";
import { NEXT, repeatedNames } from "../../../model/ring.ts";
import { GROUND } from "../../../model/structures/masses.ts";
import { useCommit } from "./commit.ts";
import { useForm, useValue } from "./form-state.ts";
import { Row, type FieldProps } from "./row.tsx";

function useDofLabel(): (dof: string) => string {
  const ring = useForm((form) => form.ring);
  const beam = useForm(({ draft: { structure } }) => structure.kind === "beam" && structure);
  return (dof) => {
    if (beam) {
      const place = Number(
        ((1000 * beam.length * Number(dof.slice(1))) / beam.elements).toPrecision(4),
      );
      return `${dof}: ${dof.startsWith("r") ? "slope" : "deflection"} at ${place} mm`;
    }
    if (!repeatedNames(ring).includes(dof)) return dof;
    return dof.startsWith(NEXT)
      ? `${dof.slice(NEXT.length)} of the next blade`
      : `${dof}, every blade`;
  };
}

const DofOptions = memo(function DofOptions(): ReactElement {
  const dofs = useForm((form) => form.dofs);
  const ring = useForm((form) => form.ring);
  const labelOf = useDofLabel();
  const options = (names: readonly string[]): ReactElement[] =>
    names.map((dof, index) => (
      <option key={index} value={dof}>
        {labelOf(dof)}
      </option>
    ));
  if (!ring) return <>{options(dofs)}</>;
  return (
    <>
      <optgroup label="Around the wheel">{options(repeatedNames(ring))}</optgroup>
      <optgroup label="On one blade">{options(dofs)}</optgroup>
    </>
  );
});

interface DofSelectProps extends Omit<ComponentProps<"select">, "value" | "onChange"> {
  /** Undefined is the ground. */
  dof: string | undefined;
  withGround?: boolean;
  onChange: (dof: string | undefined) => void;
}

export function DofSelect({ dof, withGround, onChange, ...rest }: DofSelectProps): ReactElement {
  const missing = useForm(
    ({ dofs, ring }) =>
      dof !== undefined && !dofs.includes(dof) && !repeatedNames(ring).includes(dof),
  );
  return (
    <select
      {...rest}
      value={dof ?? ""}
      onChange={({ target }) => onChange(target.value || undefined)}
    >
      {missing && <option value={dof}>{`${dof ?? ""} (missing)`}</option>}
      {withGround && <option value="">Ground</option>}
      <DofOptions />
    </select>
  );
}

/** One end of a spring. */
export function DofField({ info, path }: FieldProps): ReactElement {
  const end = useValue(path) as string;
  const commit = useCommit(path);
  return (
    <Row
      info={info}
      path={path}
      control={(control) => (
        <DofSelect
          {...control}
          withGround
          dof={end === GROUND ? undefined : end}
          onChange={(dof) => commit(dof ?? GROUND)}
        />
      )}
    />
  );
}
