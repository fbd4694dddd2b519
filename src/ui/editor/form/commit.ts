import { createContext, use } from "react";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { dismiss, notify, type Message } from "../../state/messages.ts";
import { workspace } from "../../state/workbench.ts";
import { withEdits } from "./with-edits.ts";

/** True around the fields whose changes go to every contact of the same law. */
export const EveryContact = createContext(false);

type Commit = (value: unknown, gesture?: string) => void;

function tellUntilNextEdit(note: string): void {
  const message: Message = { tone: "warning", title: "More changed than that field", text: note };
  notify(message);
  const unsubscribe = workspace.store.subscribe((state, before) => {
    if (state.draft === before.draft) return;
    dismiss(message);
    unsubscribe();
  });
}

/** Writes a field's value into the draft. */
export function useCommit(path: FieldPath): Commit {
  const toEveryContact = use(EveryContact);
  return (value, gesture) =>
    withEdits(({ changeEveryContact, changeValue }) => {
      const { draft, past } = workspace.store.getState();
      const history = past.map((revision) => revision.draft);
      const { study, note } = toEveryContact
        ? changeEveryContact(draft, path, value)
        : changeValue(draft, path, value, history);
      workspace.edit(() => study, gesture);
      if (note) tellUntilNextEdit(note);
    });
}
