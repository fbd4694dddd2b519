import { type ReactElement, type ReactNode } from "react";
import type { StudyIssue } from "../../parameters/study-error.ts";
import type { Study } from "../../study/schema.ts";
import { Disclosure, useOpen } from "./form/fold.tsx";
import { useForm } from "./form/form-state.ts";
import { UnclaimedIssues } from "./form/issues.tsx";

interface SectionProps {
  title: string;
  summarise: (draft: Study) => string;
  owns: (issue: StudyIssue) => boolean;
  startsOpen?: boolean;
  /** Shown under the heading, open or closed. */
  lead?: ReactNode;
  children: ReactNode;
}

function Summary({ summarise }: Pick<SectionProps, "summarise">): ReactElement {
  const summary = useForm(({ draft }) => summarise(draft));
  return <span title={summary}>{summary}</span>;
}

/** A closed section renders none of its fields, but still shows what is wrong in it. */
export function Section(props: SectionProps): ReactElement {
  const { title, summarise, owns, startsOpen = false, lead, children } = props;
  const faulty = useForm(({ issues }) => issues.some(owns));
  const [open, toggle] = useOpen(faulty, startsOpen);
  return (
    <section className="section" aria-label={`${title} settings`}>
      <h3>
        <Disclosure
          title={title}
          summary={!open && <Summary summarise={summarise} />}
          open={open}
          faulty={faulty}
          onToggle={toggle}
        />
      </h3>
      {lead}
      <UnclaimedIssues owns={owns} />
      {open && <div className="section-body">{children}</div>}
    </section>
  );
}
