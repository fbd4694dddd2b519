import { Plus } from "lucide-react";
import { useCallback, useEffect, useState, type ReactElement } from "react";
import { Button } from "../controls/button.tsx";
import { Dialog } from "../controls/dialog.tsx";
import { Notice } from "../controls/notice.tsx";
import { statusOf } from "./autosave.ts";
import { autosave, useAutosave } from "./keeping.ts";
import { listEntries, openEntry } from "./library-actions.ts";
import { EntryRow, StrandedRow, UnreadableRow, type Perform } from "./library-rows.tsx";
import "./library.css";
import { explainStoreFailure, type Entry, type UnreadableEntry } from "./library.ts";

export function LibraryDialog({ onClose }: { onClose: () => void }): ReactElement {
  const [entries, setEntries] = useState<(Entry | UnreadableEntry)[]>();
  const [failure, setFailure] = useState<string>();
  const stranded = useAutosave((state) => state.stranded);
  const untouched = useAutosave(({ current }) => statusOf(current) === "untouched");
  const saveFailure = useAutosave(({ current }) => current.failure);

  const perform = useCallback<Perform>((change) => {
    change.then(listEntries).then(
      (listed) => {
        setEntries(listed);
        setFailure(undefined);
      },
      (error: unknown) => setFailure(explainStoreFailure(error)),
    );
  }, []);

  useEffect(() => {
    const refresh = (): void => perform(Promise.resolve());
    refresh();
    // The user may come back from another tab that has changed the library.
    addEventListener("focus", refresh);
    return () => removeEventListener("focus", refresh);
  }, [perform]);

  const problem = failure ?? saveFailure;
  return (
    <Dialog title="Library" onClose={onClose}>
      {problem !== undefined && (
        <Notice tone="error" title="The library has a problem">
          {problem}
        </Notice>
      )}
      {entries?.length === 0 && stranded.length === 0 && (
        <p className="library-empty">No studies yet. Any that you edit is saved here as you go.</p>
      )}
      <ul className="library-list">
        {stranded.map((work, index) => (
          <StrandedRow
            key={`${work.place.id} ${index}`}
            work={work}
            onOpen={() => {
              autosave.resume(work);
              onClose();
            }}
          />
        ))}
        {entries?.map((entry) =>
          "problem" in entry ? (
            <UnreadableRow key={entry.id} entry={entry} perform={perform} />
          ) : (
            <EntryRow
              key={entry.id}
              entry={entry}
              perform={perform}
              onOpen={() => perform(openEntry(entry).then(onClose))}
            />
          ),
        )}
      </ul>
      <div className="library-footer">
        <p className="hint">
          The library is in this browser only, and goes when its site data is cleared. Save a file
          of what matters.
        </p>
        {untouched && (
          <Button icon={Plus} onClick={() => perform(autosave.keep())}>
            Add the open study
          </Button>
        )}
      </div>
    </Dialog>
  );
}
