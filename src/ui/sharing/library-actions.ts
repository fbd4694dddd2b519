/** What the library dialog does to entries. Each rejects if the store fails. */
import type { Workspace } from "../../study/workspace.ts";
import { workspace } from "../state/workbench.ts";
import { untouchedWork } from "./autosave.ts";
import { autosave, library } from "./keeping.ts";
import { newPlace, type Entry, type UnreadableEntry } from "./library.ts";
import { reportIgnored } from "./report.ts";

export const LONGEST_TITLE = 500;
const COPY = " (copy)";

function retitled(original: Workspace, title: string): Workspace {
  return { ...original, study: { ...original.study, title } };
}

function isOpen({ id }: Entry): boolean {
  return id === autosave.store.getState().current.place.id;
}

/** The entry as it is now, since another tab may have changed it after it was listed. */
async function refreshed(entry: Entry): Promise<Entry> {
  const now = await library.get(entry.id);
  return now && "workspace" in now ? now : entry;
}

/** The latest first, after any that cannot be read. */
export async function listEntries(): Promise<(Entry | UnreadableEntry)[]> {
  await autosave.save();
  const time = (entry: Entry | UnreadableEntry): number =>
    "modified" in entry ? entry.modified : Number.MAX_SAFE_INTEGER;
  return (await library.list()).sort((a, b) => time(b) - time(a));
}

export async function openEntry(listed: Entry): Promise<void> {
  const { id, revision, workspace: stored, ignored } = await refreshed(listed);
  // Opening it again would only cost the user the steps of undo.
  if (isOpen(listed) && revision === autosave.store.getState().current.place.revision) return;
  autosave.resume(untouchedWork(stored, { id, revision }));
  reportIgnored(ignored);
}

export async function renameEntry(listed: Entry, title: string): Promise<void> {
  if (isOpen(listed)) {
    workspace.edit((draft) => ({ ...draft, title }));
  } else {
    const entry = await refreshed(listed);
    await library.save(entry, retitled(entry.workspace, title));
  }
}

export async function duplicateEntry(listed: Entry): Promise<void> {
  const original = (await refreshed(listed)).workspace;
  const title = original.study.title.slice(0, LONGEST_TITLE - COPY.length) + COPY;
  await library.save(newPlace(), retitled(original, title));
}

export async function deleteEntry(id: string): Promise<void> {
  await library.remove(id);
  autosave.forget(id);
}
