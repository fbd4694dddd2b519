/** The parameters of a sweep or an optimiser, or its conditions. */
import { Trash2 } from "lucide-react";
import type { ReactElement } from "react";
import type * as z from "zod";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { fieldAt, unwrap } from "../../../parameters/walk.ts";
import type { Schema } from "../../../study/edits/blank.ts";
import { addParameter, withSpacing } from "../../../study/edits/vary.ts";
import {
  parameterSchema,
  type Parameter,
  type Target,
} from "../../../study/parameter-study/parameter.ts";
import { studySchema } from "../../../study/schema.ts";
import { IconButton } from "../../controls/button.tsx";
import { Segmented } from "../../controls/segmented.tsx";
import { useCommit } from "../../editor/form/commit.ts";
import { Fields } from "../../editor/form/fields.tsx";
import { useForm, useValue } from "../../editor/form/form-state.ts";
import { Problems, useFieldIssues } from "../../editor/form/issues.tsx";
import { useUnits } from "../../editor/form/number-field.tsx";
import { Help } from "../../editor/form/row.tsx";
import { workspace } from "../../state/workbench.ts";
import { NumberList } from "./number-list.tsx";
import { FieldChooser, TargetFields } from "./target-fields.tsx";

const SPACINGS = [
  { value: "linear", label: "Linear" },
  { value: "log", label: "Log" },
  { value: "list", label: "List" },
] as const;

function Values({ path, values }: { path: FieldPath; values: Parameter["values"] }): ReactElement {
  const commit = useCommit(path);
  const messages = useFieldIssues(path, true);
  const listPath = [...path, "list"];
  const units = useUnits(listPath);
  const { schema, info } = fieldAt(parameterSchema, { values }, ["values", "list"]);
  return (
    <>
      <div className="row kind">
        <span>Spacing</span>
        <Segmented
          label="Spacing"
          options={SPACINGS}
          value={values.spacing}
          onChange={(spacing) => commit(withSpacing(values, spacing))}
        />
      </div>
      {schema && info ? (
        <div className="kind">
          <NumberList schema={schema} info={info} path={listPath} units={units} />
        </div>
      ) : (
        <Fields
          schema={parameterSchema.shape.values}
          path={path}
          shows={(key) => key !== "spacing"}
        />
      )}
      <Problems messages={messages} />
    </>
  );
}

interface CardProps {
  schema: Schema;
  path: FieldPath;
  target: Target | Parameter;
  onRemove: (() => void) | undefined;
}

function Card({ schema, path, target, onRemove }: CardProps): ReactElement {
  return (
    <div className="card" role="group" aria-label={`Varied: ${target.name}`}>
      <div className="card-body">
        <div className="parameter-name kind">
          <Fields schema={schema} path={path} shows={(key) => key === "name"} />
          {onRemove && (
            <IconButton icon={Trash2} label={`Remove ${target.name}`} onClick={onRemove} />
          )}
        </div>
        <Fields
          schema={schema}
          path={path}
          shows={(key) => !["name", "fields", "values"].includes(key)}
        />
        {"values" in target && <Values path={[...path, "values"]} values={target.values} />}
        <TargetFields path={[...path, "fields"]} />
      </div>
    </div>
  );
}

export function ParameterList({
  list,
  most,
}: {
  list: "parameters" | "conditions";
  most: number;
}): ReactElement {
  const path = ["parameterStudy", list];
  const targets = (useValue(path) as Target[] | undefined) ?? [];
  const commit = useCommit(path);
  const messages = useFieldIssues(path, true);
  const draft = useForm((form) => form.draft);
  const { schema, info } = fieldAt(studySchema, draft, path);
  const isRemovable = list === "conditions" || targets.length > 1;
  return (
    <>
      {list === "conditions" && targets.length > 0 && (
        <strong className="group-heading">Conditions</strong>
      )}
      <Help>{info?.help ?? ""}</Help>
      {schema &&
        targets.map((target, index) => (
          <Card
            key={index}
            schema={(unwrap(schema) as z.ZodArray).element}
            path={[...path, index]}
            target={target}
            onRemove={isRemovable ? () => commit(targets.toSpliced(index, 1)) : undefined}
          />
        ))}
      <Problems messages={messages} />
      {targets.length < most && (
        <FieldChooser
          label={list === "conditions" ? "Add a condition" : "Add a parameter"}
          onChoose={(field) => workspace.edit((study) => addParameter(study, field, list))}
        />
      )}
    </>
  );
}
