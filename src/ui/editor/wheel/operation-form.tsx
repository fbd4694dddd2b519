import { Fragment, type ReactElement } from "react";
import type { FieldInfo } from "../../../parameters/field.ts";
import { sweepsSpeed } from "../../../study/edits/availability.ts";
import { useWorkspace } from "../../state/workbench.ts";
import { Field } from "../form/fields.tsx";
import { useForm, useValue } from "../form/form-state.ts";
import { describeMethod } from "./describe-method.ts";
import { wheelFields } from "./wheel-fields.ts";

/** The middle of the slider of a wheel at rest. */
const TYPICAL_RPM = 5000;

export function SolutionMethod(): ReactElement {
  const method = useWorkspace(({ study }) => describeMethod(study));
  return <p className="solution-method hint">{method}</p>;
}

export function OperationForm({ kind }: { kind: string }): ReactElement {
  const blades = useValue(["structure", "blades"]) as number;
  const swept = useForm(({ draft }) => sweepsSpeed(draft.analysis));
  const sliders: Record<string, Partial<FieldInfo> | undefined> = {
    // Higher orders only repeat these waves.
    engineOrder: { slider: "linear", range: [0, blades] },
    speedRpm: swept ? undefined : { slider: "linear", typical: TYPICAL_RPM },
  };
  return (
    <>
      {wheelFields(kind, "operation").map(({ schema, info, path, path: [, key] }) => (
        <Fragment key={key === "engineOrder" ? blades : key}>
          <Field schema={schema} path={path} info={{ ...info, ...sliders[key] }} />
          {key === "speedRpm" && swept && <p className="hint">The analysis sets its own speeds.</p>}
        </Fragment>
      ))}
    </>
  );
}
