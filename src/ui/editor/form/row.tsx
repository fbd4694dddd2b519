import { useId, type ReactElement, type ReactNode } from "react";
import type { FieldInfo } from "../../../parameters/field.ts";
import type { FieldPath } from "../../../parameters/study-error.ts";
import type { Schema } from "../../../study/edits/blank.ts";
import { Problems, useFieldIssues } from "./issues.tsx";

export interface FieldProps {
  schema: Schema;
  info: FieldInfo;
  path: FieldPath;
}

export interface ControlProps {
  id: string;
  "aria-describedby": string;
  "aria-invalid": boolean;
}

interface RowProps {
  info: Pick<FieldInfo, "label" | "help">;
  /** The field whose issues the row shows. */
  path: FieldPath;
  problems?: readonly string[];
  control: (props: ControlProps) => ReactNode;
  /** Spans the row's width, under the label and the control. */
  children?: ReactNode;
}

/** A label and its control, with the help and whatever is wrong beneath. */
export function Row({ info, path, problems = [], control, children }: RowProps): ReactElement {
  const id = useId();
  const messages = [...problems, ...useFieldIssues(path)];
  return (
    <div className="row">
      <label htmlFor={id} title={info.help}>
        {info.label}
      </label>
      {control({
        id,
        "aria-describedby": messages.length > 0 ? `${id}-problems` : `${id}-help`,
        "aria-invalid": messages.length > 0,
      })}
      {children}
      <Help id={`${id}-help`}>{info.help}</Help>
      <Problems id={`${id}-problems`} messages={messages} />
    </div>
  );
}

/** Shown while the panel's help is switched on. */
export function Help({ id, children }: { id?: string; children: string }): ReactElement {
  return (
    <p id={id} className="help hint">
      {children}
    </p>
  );
}
