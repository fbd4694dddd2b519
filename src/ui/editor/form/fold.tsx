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

/** Whether something is open. It opens when a fault appears in it, and may be closed again. */
export function useOpen(faulty: boolean, startsOpen = false): [open: boolean, toggle: () => void] {
  const [open, setOpen] = useState(startsOpen || faulty);
  const [wasFaulty, setWasFaulty] = useState(faulty);
  if (faulty !== wasFaulty) {
    setWasFaulty(faulty);
    if (faulty) setOpen(true);
  }
  return [open, () => setOpen(!open)];
}

interface FoldProps {
  title: string;
  /** Shown while it is closed. A fold that has one is a part of the model, and stands out more. */
  summary?: ReactNode;
  /** The fields inside. */
  paths: readonly FieldPath[];
  children: ReactNode;
}

export function Fold({ title, summary, paths, children }: FoldProps): ReactElement {
  const faulty = useForm(({ issues }) =>
    issues.some((issue) => paths.some((path) => isUnder(issue.path, path))),
  );
  const [open, toggle] = useOpen(faulty);
  return (
    <div className={summary ? "fold fold-part" : "fold"} role="group" aria-label={title}>
      <Disclosure
        title={title}
        summary={!open && summary}
        open={open}
        faulty={faulty}
        onToggle={toggle}
      />
      {open && <div className="fold-body">{children}</div>}
    </div>
  );
}
