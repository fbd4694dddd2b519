/** The fields that one parameter sets. */
import { Layers, X } from "lucide-react";
import { useMemo, type ReactElement } from "react";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { onEveryContact, variedPaths } from "../../../study/edits/vary.ts";
import { numbersNamed, storedUnit } from "../../../study/edits/varied.ts";
import type { Study } from "../../../study/schema.ts";
import { writePath } from "../../../study/set-value.ts";
import { Button, IconButton } from "../../controls/button.tsx";
import { useCommit } from "../../editor/form/commit.ts";
import { useForm, useValue } from "../../editor/form/form-state.ts";
import { Problems, useFieldIssues } from "../../editor/form/issues.tsx";
import { fieldName, numberFields } from "./field-names.ts";

interface FieldChooserProps {
  label: string;
  /** Offers only the numbers that are held in this unit. */
  unit?: string;
  onChoose: (field: string) => void;
}

function freeFields(draft: Study, unit: string | undefined): string[] {
  const varied = variedPaths(draft);
  return numberFields(draft).filter((text) =>
    numbersNamed(draft, text).every(
      (found) =>
        !varied.has(writePath(found.path)) &&
        storedUnit(draft, found) === (unit ?? storedUnit(draft, found)),
    ),
  );
}

/** Offers the numbers that no parameter sets yet. */
export function FieldChooser({ label, unit, onChoose }: FieldChooserProps): ReactElement | null {
  const draft = useForm((form) => form.draft);
  const free = useMemo(() => freeFields(draft, unit), [draft, unit]);
  if (free.length === 0) return null;
  return (
    <select
      className="field-chooser"
      aria-label={label}
      value=""
      onChange={({ target }) => onChoose(target.value)}
    >
      <option value="" disabled>{`${label}…`}</option>
      {free.map((text) => (
        <option key={text} value={text}>
          {fieldName(draft, text)}
        </option>
      ))}
    </select>
  );
}

export function TargetFields({ path }: { path: FieldPath }): ReactElement {
  const draft = useForm((form) => form.draft);
  const fields = (useValue(path) as string[] | undefined) ?? [];
  const commit = useCommit(path);
  const messages = useFieldIssues(path);
  const first = fields.flatMap((text) => numbersNamed(draft, text)).at(0);
  const everywhere = [...new Set(fields.map((text) => onEveryContact(draft, text) ?? text))];
  return (
    <>
      <ul className="target-fields" aria-label="Fields that it sets">
        {fields.map((text, index) => (
          <li key={index} title={text}>
            {fieldName(draft, text)}
            {fields.length > 1 && (
              <IconButton
                icon={X}
                label={`Leave out ${fieldName(draft, text)}`}
                onClick={() => commit(fields.toSpliced(index, 1))}
              />
            )}
          </li>
        ))}
      </ul>
      <Problems messages={messages} />
      {everywhere.some((text) => !fields.includes(text)) && (
        <Button icon={Layers} look="quiet" className="add" onClick={() => commit(everywhere)}>
          On every contact
        </Button>
      )}
      <FieldChooser
        label="Set another field too"
        unit={first && storedUnit(draft, first)}
        onChoose={(field) => commit([...fields, field])}
      />
    </>
  );
}
