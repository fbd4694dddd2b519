import { Copy, Trash2 } from "lucide-react";
import type { ComponentType, ReactElement } from "react";
import type { FieldPath } from "../../../parameters/study-error.ts";
import type { Schema } from "../../../study/edits/blank.ts";
import { IconButton } from "../../controls/button.tsx";
import { entrySummary } from "../summaries.ts";
import { useCommit } from "./commit.ts";
import { labelAt } from "./describe-issue.ts";
import { Fields } from "./fields.tsx";
import { Disclosure } from "./fold.tsx";
import { useForm, useValue } from "./form-state.ts";
import { useHasIssues } from "./issues.tsx";

export interface EntryFormProps {
  schema: Schema;
  path: FieldPath;
}

interface EntryCardProps extends EntryFormProps {
  form?: ComponentType<EntryFormProps>;
  open: boolean;
  onToggle: () => void;
  onDuplicate: () => void;
  onRemove: (() => void) | undefined;
}

function EntrySummary({ path }: { path: FieldPath }): string {
  return useForm(({ draft }) => entrySummary(draft, path));
}

export function EntryCard(props: EntryCardProps): ReactElement {
  const { schema, path, form: Form = Fields, open, onToggle, onDuplicate, onRemove } = props;
  const title = useForm(({ draft }) => labelAt(draft, path));
  const enabled = useValue([...path, "enabled"]);
  const setEnabled = useCommit([...path, "enabled"]);
  const faulty = useHasIssues(path);
  return (
    <div className={enabled === false ? "card card-off" : "card"} role="group" aria-label={title}>
      <div className="card-heading">
        <Disclosure
          title={title}
          summary={enabled === false ? "Off" : !open && <EntrySummary path={path} />}
          open={open}
          faulty={faulty}
          onToggle={onToggle}
        />
        {typeof enabled === "boolean" && (
          <input
            type="checkbox"
            role="switch"
            className="switch"
            aria-label={`Enable ${title}`}
            title={enabled ? "Switch off" : "Switch on"}
            checked={enabled}
            onChange={() => setEnabled(!enabled)}
          />
        )}
        <IconButton icon={Copy} label={`Duplicate ${title}`} onClick={onDuplicate} />
        <IconButton
          icon={Trash2}
          label={`Remove ${title}`}
          disabled={!onRemove}
          onClick={onRemove}
        />
      </div>
      {open && (
        <div className="card-body">
          <Form schema={schema} path={path} />
        </div>
      )}
    </div>
  );
}
