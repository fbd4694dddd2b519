import { createContext, use } from "react";
import type { FieldPath } from "../../../parameters/study-error.ts";
import { changeEveryContact, changeValue } from "../../../study/edits/change-value.ts";
import { notify } from "../../state/messages.ts";
import { workspace } from "../../state/workbench.ts";

/** True around the fields whose changes go to every contact of the same law. */
export const EveryContact = createContext(false);

type Commit = (value: unknown, gesture?: string) => void;

/** Writes a field's value into the draft. */
export function useCommit(path: FieldPath): Commit {
  const toEveryContact = use(EveryContact);
  return (value, gesture) =>
    workspace.edit((draft) => {
      const history = workspace.store.getState().past.map((revision) => revision.draft);
      const { study, note } = toEveryContact
        ? changeEveryContact(draft, path, value)
        : changeValue(draft, path, value, history);
      if (note) notify({ tone: "warning", title: "Check what changed with it", text: note });
      return study;
    }, gesture);
}
