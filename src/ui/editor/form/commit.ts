import { createContext, use } from "react";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { changeEveryContact, changeValue } from "../../../study/edits/change-value.ts";
import { dismiss, notify, type Message } from "../../state/messages.ts";
import { workspace } from "../../state/workbench.ts";

/** True around the fields whose changes go to every contact of the same law. */
export const EveryContact = createContext(false);

type Commit = (value: unknown, gesture?: string) => void;

function tellUntilUndone(note: string): void {
  const message: Message = { tone: "warning", title: "More changed than that field", text: note };
  notify(message);
  const unsubscribe = workspace.store.subscribe((state, before) => {
    if (state.future.length <= before.future.length && state.opened === before.opened) return;
    dismiss(message);
    unsubscribe();
  });
}

/** Writes a field's value into the draft. */
export function useCommit(path: FieldPath): Commit {
  const toEveryContact = use(EveryContact);
  return (value, gesture) =>
    workspace.edit((draft) => {
      const history = workspace.store.getState().past.map((revision) => revision.draft);
      const { study, note } = toEveryContact
        ? changeEveryContact(draft, path, value)
        : changeValue(draft, path, value, history);
      if (note) tellUntilUndone(note);
      return study;
    }, gesture);
}
