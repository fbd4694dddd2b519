import { useState, type ReactElement } from "react";
import { analysisSchema } from "../../analysis/schema.ts";
import { SUBJECTS, type Example, type Subject } from "../../examples/example.ts";
import { examples } from "../../examples/examples.ts";
import { structureSchema } from "../../model/structures.ts";
import { optionOf } from "../../study/edits/blank.ts";
import { parseStudy } from "../../study/parse-study.ts";
import { workspaceOf } from "../../study/workspace.ts";
import { Dialog } from "../controls/dialog.tsx";
import { workspace } from "../state/workbench.ts";
import "./gallery.css";

/** The kinds of its structure and its analysis: "Beam wheel · Campbell diagram". */
function kindsOf({ study }: Example): string {
  return [
    optionOf(structureSchema, study.structure.kind).label,
    optionOf(analysisSchema, study.analysis.kind).label,
  ].join(" · ");
}

function matches(example: Example, search: string): boolean {
  const { title, notes } = example.study;
  const text = [example.name, example.subject, title, notes, kindsOf(example)].join(" ");
  return search.split(" ").every((word) => text.toLowerCase().includes(word.toLowerCase()));
}

function Card({ example, onOpen }: { example: Example; onOpen: () => void }): ReactElement {
  const open = (): void => {
    workspace.open(workspaceOf(parseStudy(example.study)));
    onOpen();
  };
  return (
    <button type="button" className="gallery-card" onClick={open}>
      <strong>{example.study.title}</strong>
      <span>{example.study.notes}</span>
      <span className="gallery-kind">{kindsOf(example)}</span>
    </button>
  );
}

export function Gallery({ onClose }: { onClose: () => void }): ReactElement {
  const [search, setSearch] = useState("");
  const [only, setOnly] = useState<Subject>();
  const found = examples.filter((example) => matches(example, search));
  const groups = SUBJECTS.map((subject) => ({
    subject,
    members: found.filter((example) => example.subject === subject),
  }));
  const shown = groups.filter(
    ({ subject, members }) => members.length > 0 && subject === (only ?? subject),
  );
  return (
    <Dialog title="Examples" wide onClose={onClose}>
      <div className="gallery">
        <div className="gallery-filters">
          <input
            type="search"
            aria-label="Search the examples"
            placeholder="Search"
            value={search}
            onChange={({ target }) => setSearch(target.value)}
          />
          {[{ subject: undefined, members: found }, ...groups].map(({ subject, members }) => (
            <button
              key={subject ?? "all"}
              type="button"
              aria-pressed={subject === only}
              onClick={() => setOnly(subject)}
            >
              {subject ?? "All"} <span>{members.length}</span>
            </button>
          ))}
        </div>
        <div>
          {shown.map(({ subject, members }) => (
            <section key={subject} className="gallery-subject" aria-label={subject}>
              <h3>{subject}</h3>
              {members.map((example) => (
                <Card key={example.name} example={example} onOpen={onClose} />
              ))}
            </section>
          ))}
          {shown.length === 0 && <p className="panel-empty">No example matches.</p>}
        </div>
      </div>
    </Dialog>
  );
}
