import { ChevronRight, CircleAlert } from "lucide-react";
import { useState, type ReactElement, type ReactNode } from "react";
import { isUnder, type FieldPath } from "../../../parameters/study-error.ts";
import { useForm } from "./form-state.ts";

interface DisclosureProps {
  title: string;
  summary?: ReactNode;
  open: boolean;
  faulty: boolean;
  onToggle: () => void;
}

/** The button that opens a section, an entry or a fold. */
export function Disclosure(props: DisclosureProps): ReactElement {
  const { title, summary, open, faulty, onToggle } = props;
  return (
    <button type="button" className="disclosure" aria-expanded={open} onClick={onToggle}>
      <ChevronRight aria-hidden size={14} className="chevron" />
      <span className="disclosure-title">{title}</span>{" "}
      {faulty && <CircleAlert role="img" aria-label="has a problem" size={14} className="fault" />}
      <span className="disclosure-summary">{summary}</span>
    </button>
  );
}

interface FoldProps {
  title: string;
  /** The fields inside. */
  paths: readonly FieldPath[];
  children: ReactNode;
}

export function Fold({ title, paths, children }: FoldProps): ReactElement {
  const [open, setOpen] = useState(false);
  const faulty = useForm(({ issues }) =>
    issues.some((issue) => paths.some((path) => isUnder(issue.path, path))),
  );
  return (
    <div className="fold">
      <Disclosure title={title} open={open} faulty={faulty} onToggle={() => setOpen(!open)} />
      {open && children}
    </div>
  );
}
