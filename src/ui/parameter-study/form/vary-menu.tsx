/** What can be done with one number of the model. */
import { ChartLine, ChartSpline, Link2, Plus, Shuffle, Target } from "lucide-react";
import { useState, type ReactElement } from "react";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { withValue } from "../../../study/edits/edited.ts";
import { numbersNamed, storedUnit } from "../../../study/edits/varied.ts";
import {
  addParameter,
  excitationField,
  onEveryContact,
  startDesignCurves,
  startOptimisation,
  startSweep,
  variedPaths,
} from "../../../study/edits/vary.ts";
import {
  MOST_CONDITIONS,
  MOST_VARIABLES,
} from "../../../study/parameter-study/optimisation/schema.ts";
import type { Study } from "../../../study/schema.ts";
import { writePath } from "../../../study/set-value.ts";
import { MenuItem } from "../../controls/popover.tsx";
import { useForm } from "../../editor/form/form-state.ts";
import "./form.css";
import { changeStudy, startStudy } from "./start.ts";

function Additions({ draft, field }: { draft: Study; field: string }): ReactElement | null {
  const spec = draft.parameterStudy;
  if (spec?.kind !== "sweep" && spec?.kind !== "optimisation") return null;
  const named = numbersNamed(draft, field);
  const varied = variedPaths(draft);
  if (named.some(({ path }) => varied.has(writePath(path)))) return null;
  const add = (list: "parameters" | "conditions", label: string): ReactElement => (
    <MenuItem
      icon={list === "parameters" ? Plus : Shuffle}
      onClick={() => changeStudy((study) => addParameter(study, field, list))}
    >
      {label}
    </MenuItem>
  );
  const isAlike = (text: string): boolean =>
    numbersNamed(draft, text).some(
      (found) => storedUnit(draft, found) === storedUnit(draft, named[0]),
    );
  const { length } = spec.parameters;
  return (
    <div className="vary-additions">
      {spec.kind === "sweep" && length < 2 && add("parameters", "Add as the second parameter")}
      {spec.kind === "optimisation" &&
        length < MOST_VARIABLES &&
        add("parameters", "Optimise this too")}
      {spec.kind === "optimisation" &&
        spec.conditions.length < MOST_CONDITIONS &&
        add("conditions", "Add as a condition")}
      {spec.parameters.map(({ name, fields }, index) => {
        const path = ["parameterStudy", "parameters", index, "fields"];
        const tie = (): void => changeStudy((study) => withValue(study, path, [...fields, field]));
        return (
          fields.some(isAlike) && (
            <MenuItem key={index} icon={Link2} onClick={tie}>
              {`Let “${name}” set this too`}
            </MenuItem>
          )
        );
      })}
    </div>
  );
}

interface VaryMenuProps {
  path: FieldPath;
  /** Whether the form is editing all contacts at once. */
  toEveryContact: boolean;
}

export function VaryMenu({ path, toEveryContact }: VaryMenuProps): ReactElement {
  const draft = useForm((form) => form.draft);
  const [everywhere, setEverywhere] = useState(toEveryContact);
  const own = writePath(path);
  const starred = onEveryContact(draft, own);
  const field = everywhere && starred !== undefined ? starred : own;
  if (numbersNamed(draft, field).length === 0)
    return <p className="hint">This number cannot be varied.</p>;
  const instead = draft.parameterStudy ? " instead" : "";
  const hasCurves =
    draft.analysis.kind === "frequency-response" && ["contacts", "loads"].includes(String(path[0]));
  const curves = (byLevel: boolean, label: string): ReactElement => (
    <MenuItem
      icon={ChartSpline}
      onClick={() => startStudy((study) => startDesignCurves(study, field, byLevel), true)}
    >
      {label + instead}
    </MenuItem>
  );
  return (
    <>
      {starred !== undefined && (
        <label className="vary-everywhere">
          <input type="checkbox" checked={everywhere} onChange={() => setEverywhere(!everywhere)} />
          On every contact
        </label>
      )}
      <Additions draft={draft} field={field} />
      <MenuItem icon={ChartLine} onClick={() => startStudy((study) => startSweep(study, field))}>
        {`Sweep${instead}`}
      </MenuItem>
      <MenuItem
        icon={Target}
        onClick={() => startStudy((study) => startOptimisation(study, field))}
      >
        {`Optimise${instead}`}
      </MenuItem>
      {hasCurves && curves(false, "Design curves")}
      {hasCurves &&
        path[0] === "contacts" &&
        excitationField(draft) !== undefined &&
        curves(true, "Design curves at three excitations")}
    </>
  );
}
