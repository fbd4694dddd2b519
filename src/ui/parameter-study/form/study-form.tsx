import { Play, Target, Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import { infoOf } from "../../../parameters/field.ts";
import { PATTERNS } from "../../../model/wheel/fields.ts";
import { optionOf } from "../../../study/edits/blank.ts";
import { withValue } from "../../../study/edits/edited.ts";
import { startSweep, sweepToOptimisation } from "../../../study/edits/vary.ts";
import { monteCarloSchema } from "../../../study/parameter-study/monte-carlo/schema.ts";
import {
  MOST_CONDITIONS,
  MOST_VARIABLES,
} from "../../../study/parameter-study/optimisation/schema.ts";
import {
  parameterStudySchema,
  type ParameterStudySpec,
} from "../../../study/parameter-study/schema.ts";
import { Button } from "../../controls/button.tsx";
import { Fields } from "../../editor/form/fields.tsx";
import { useForm } from "../../editor/form/form-state.ts";
import { ChoiceField } from "../../editor/form/simple-fields.tsx";
import { useRun, useWorkspace } from "../../state/workbench.ts";
import { runAfresh, useCases } from "../cases.ts";
import { figureMeasure } from "../measures.ts";
import "./form.css";
import { NumberList } from "./number-list.tsx";
import { ParameterList } from "./parameter-list.tsx";
import { changeStudy, startStudy } from "./start.ts";
import { DesignStarters } from "./starters.tsx";
import { FieldChooser } from "./target-fields.tsx";

const PATH = ["parameterStudy"];
const PERCENT = { stored: "", shown: "%" };
const HANDLED_APART: readonly string[] = [
  "kind",
  "parameters",
  "conditions",
  "objective",
  ...PATTERNS,
];

/** The summary's keys are known only from a result. */
function Objective({ objective }: { objective: string }): ReactElement {
  const draft = useForm((form) => form.draft);
  const solved = useRun(({ solution, ghost }) => (solution?.header ?? ghost?.header)?.summary);
  const concluded = useCases(
    ({ findings }) => findings?.cases.find(({ status }) => status === "complete")?.summary,
  );
  const keys = new Set([...Object.keys(solved ?? concluded ?? {}), objective]);
  return (
    <ChoiceField
      info={{ label: "Objective", help: "The figure of the result by which a design is judged." }}
      path={[...PATH, "objective"]}
      choices={[...keys].map((tag) => ({ tag, label: figureMeasure(draft, tag).label }))}
    />
  );
}

function Strengths(): ReactElement[] {
  return PATTERNS.map((key) => {
    const schema = monteCarloSchema.shape[key];
    const info = {
      label: infoOf(schema)?.label ?? key,
      help: "One scatter may list several strengths.",
    };
    return (
      <NumberList key={key} schema={schema} info={info} path={[...PATH, key]} units={PERCENT} />
    );
  });
}

function Settings({ spec }: { spec: ParameterStudySpec }): ReactElement {
  const follows = useForm(({ draft }) => draft.analysis.kind === "frequency-response");
  return (
    <>
      {spec.kind === "sweep" && <ParameterList list="parameters" most={2} />}
      {spec.kind === "optimisation" && (
        <>
          <ParameterList list="parameters" most={MOST_VARIABLES} />
          <ParameterList list="conditions" most={MOST_CONDITIONS} />
          <Objective objective={spec.objective} />
        </>
      )}
      {spec.kind === "monte-carlo" && <Strengths />}
      <Fields
        schema={parameterStudySchema}
        path={PATH}
        shows={(key) => !HANDLED_APART.includes(key) && (key !== "method" || follows)}
      />
    </>
  );
}

/** On a small screen the results, and their own button, are far from the form. */
function runAndShow(): void {
  runAfresh();
  document.querySelector(".app-results")?.scrollIntoView();
}

export function StudyForm(): ReactElement {
  const isInvalid = useWorkspace(({ issues }) => issues.length > 0);
  const spec = useForm(({ draft }) => draft.parameterStudy);
  if (!spec) {
    return (
      <>
        <DesignStarters />
        <FieldChooser
          label="Sweep any number"
          onChoose={(field) => startStudy((draft) => startSweep(draft, field))}
        />
      </>
    );
  }
  const { label, help } = optionOf(parameterStudySchema, spec.kind);
  return (
    <>
      <p className="hint">
        <strong>{`${label}.`}</strong> {help}
      </p>
      <Settings key={spec.kind} spec={spec} />
      <div className="toolbar">
        <Button
          icon={Play}
          look="primary"
          className="run-from-form"
          disabled={isInvalid}
          onClick={runAndShow}
        >
          Run
        </Button>
        {spec.kind === "sweep" && (
          <Button icon={Target} onClick={() => startStudy(sweepToOptimisation)}>
            Optimise in this range
          </Button>
        )}
        <Button
          icon={Trash2}
          aria-label="Remove the parameter study"
          onClick={() => changeStudy((draft) => withValue(draft, PATH, undefined))}
        >
          Remove
        </Button>
      </div>
    </>
  );
}
