import type { ReactElement } from "react";
import { analysisSchema } from "../../analysis/schema.ts";
import type { Example } from "../../examples/example.ts";
import { examples } from "../../examples/examples.ts";
import { infoOf } from "../../parameters/field.ts";
import { chosenOption } from "../../parameters/walk.ts";
import { parseStudy } from "../../study/parse-study.ts";
import { workspaceOf } from "../../study/workspace.ts";
import { Dialog } from "../controls/dialog.tsx";
import { workspace } from "../state/workbench.ts";
import "./gallery.css";

const SUBJECTS = [...new Set(examples.map(({ subject }) => subject))];

function Card({ example, onOpen }: { example: Example; onOpen: () => void }): ReactElement {
  const { title, notes, analysis } = example.study;
  const kind = chosenOption(analysisSchema, analysis);
  const open = (): void => {
    workspace.open(workspaceOf(parseStudy(example.study)));
    onOpen();
  };
  return (
    <button type="button" className="gallery-card" onClick={open}>
      <strong>{title}</strong>
      <span>{notes}</span>
      <span className="gallery-kind">{kind && infoOf(kind)?.label}</span>
    </button>
  );
}

export function Gallery({ onClose }: { onClose: () => void }): ReactElement {
  return (
    <Dialog title="Examples" wide onClose={onClose}>
      {SUBJECTS.map((subject) => (
        <section key={subject} className="gallery-subject" aria-label={subject}>
          <h3>{subject}</h3>
          {examples
            .filter((example) => example.subject === subject)
            .map((example) => (
              <Card key={example.name} example={example} onOpen={onClose} />
            ))}
        </section>
      ))}
    </Dialog>
  );
}
