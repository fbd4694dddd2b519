import "fake-indexeddb/auto";
import { openDB } from "idb";
import { describe, expect, test } from "vitest";
import { parseStudy } from "../../src/index.ts";
import { NO_LINK, writePermalink } from "../../src/study/permalink.ts";
import { workspaceOf } from "../../src/study/workspace.ts";
import { createAutosave, statusOf, untouchedWork } from "../../src/ui/sharing/autosave.ts";
import { currentResult } from "../../src/ui/sharing/current-result.ts";
import { fileNameFor } from "../../src/ui/sharing/download.ts";
import { bookmarkOf, findWork } from "../../src/ui/sharing/find-work.ts";
import { createLibrary } from "../../src/ui/sharing/library.ts";
import { createWorkspaceStore } from "../../src/ui/state/workspace-store.ts";
import { damped } from "../support/workspaces.ts";

const named = (title) => workspaceOf(parseStudy(damped(title)));
let databases = 0;

function openTab(database = `library ${databases++}`) {
  const library = createLibrary(database);
  const workspace = createWorkspaceStore(named("Example"));
  const messages = [];
  const autosave = createAutosave(workspace, library, (message) => messages.push(message));
  const work = () => autosave.store.getState().current;
  const retitle = (title) => workspace.edit((draft) => ({ ...draft, title }));
  return {
    ...{ database, library, workspace, messages, autosave, work, retitle },
    saveAs: (title) => (retitle(title), autosave.save()),
    titles: async () => (await library.list()).map((entry) => entry.workspace?.study.title).sort(),
  };
}

async function twoTabsOnOneEntry() {
  const first = openTab();
  await first.saveAs("Shared");
  const second = openTab(first.database);
  second.autosave.resume(untouchedWork(first.work().latest, first.work().place));
  return [first, second];
}

describe("autosave", () => {
  test("makes no entry for a study that is only looked at", async () => {
    const tab = openTab();
    tab.workspace.setView("response", { scale: "log" });
    tab.workspace.open(named("Link"));
    await tab.autosave.save();
    expect(await tab.titles()).toEqual([]);
  });

  test("keeps one entry through overlapping saves, with the pins and the view", async () => {
    const tab = openTab();
    await Promise.all(["a", "b", "c"].map(tab.saveAs));
    tab.workspace.setPins([{ name: "Pin", study: named("Pin").study }]);
    await tab.autosave.save();
    tab.workspace.setView("response", { scale: "log" });
    await tab.autosave.save();
    const { study, pins, view } = tab.workspace.store.getState();
    expect((await tab.library.list()).map(({ workspace }) => workspace)).toEqual([
      { study, pins, view },
    ]);
  });

  test("saves edited work under its own entry when something else is opened", async () => {
    const tab = openTab();
    tab.retitle("Mine");
    tab.workspace.open(named("Link"));
    await tab.saveAs("Theirs");
    expect(await tab.titles()).toEqual(["Mine", "Theirs"]);
    expect(tab.messages).toEqual([]);
  });

  test("holds on to edits that are not a valid study yet", async () => {
    const tab = openTab();
    tab.workspace.edit((draft) => ({ ...draft, contacts: damped("", -1).contacts }));
    expect(statusOf(tab.work())).toBe("invalid");
    tab.workspace.open(named("Link"));
    await expect.poll(() => tab.messages).toHaveLength(1);
    tab.messages[0].action.run();
    expect(tab.workspace.store.getState().draft.contacts[0].slipForce).toBe(-1);
  });

  test("holds on to work while the store fails, and saves it afterwards", async () => {
    const tab = openTab();
    const { save } = tab.library;
    tab.library.save = () => Promise.reject(new DOMException("", "QuotaExceededError"));
    await tab.saveAs("Mine");
    expect(tab.work().failure).toMatch(/full/);
    tab.workspace.open(named("Link"));
    await tab.autosave.save();
    expect(tab.autosave.store.getState().stranded).toHaveLength(1);
    tab.library.save = save;
    await tab.autosave.save();
    expect(await tab.titles()).toEqual(["Mine"]);
    expect(tab.autosave.store.getState().stranded).toEqual([]);
  });

  test("neither overwrites nor drops an entry that it cannot read", async () => {
    const tab = openTab();
    await tab.saveAs("Mine");
    const { id } = tab.work().place;
    const database = await openDB(tab.database);
    await database.put("studies", { version: 2, revision: 1 }, id);
    await tab.saveAs("Later");
    expect(await tab.titles()).toEqual(["Later", undefined]);
    expect(await tab.library.get(id)).toEqual({
      id,
      problem: expect.stringContaining("newer Stickslip"),
      text: '{"version":2,"revision":1}',
    });
  });

  test("reads an entry of version 1", async () => {
    const tab = openTab();
    await tab.library.list();
    const text = JSON.stringify({
      ...damped("Old"),
      workbench: { version: 1, pins: [], view: {} },
    });
    const record = { version: 1, revision: 4, created: 1, modified: 2, text };
    await (await openDB(tab.database)).put("studies", record, "old");
    expect(await tab.library.get("old")).toMatchObject({ revision: 4, workspace: named("Old") });
  });
});

describe("two tabs", () => {
  test("that save at the same moment both keep their work, and one is told", async () => {
    const [first, second] = await twoTabsOnOneEntry();
    await Promise.all([first.saveAs("First"), second.saveAs("Second")]);
    await Promise.all([first.saveAs("First again"), second.saveAs("Second again")]);
    expect(await first.titles()).toEqual(["First again", "Second again"]);
    expect([...first.messages, ...second.messages]).toHaveLength(1);
  });

  test("do not fork, or undo an edit, over a change of view", async () => {
    const [first, second] = await twoTabsOnOneEntry();
    for (const [scale, title] of [
      ["log", "Edited"],
      ["linear", "Edited again"],
    ]) {
      second.workspace.setView("response", { scale });
      await second.autosave.save();
      expect(await first.titles()).toEqual([first.work().latest.study.title]);
      await first.saveAs(title);
    }
    expect(await first.titles()).toEqual(["Edited again"]);
  });

  test("keep an edit to an entry that the other has deleted", async () => {
    const [first, second] = await twoTabsOnOneEntry();
    await first.library.remove(first.work().place.id);
    await second.saveAs("Still wanted");
    expect(await first.titles()).toEqual(["Still wanted"]);
  });
});

describe("a reload", () => {
  const addressOf = (tab) => [writePermalink(tab.work().latest), bookmarkOf(tab.work())];
  async function reload({ database }, [fragment, bookmark]) {
    const tab = openTab(database);
    tab.autosave.resume(await findWork(fragment, bookmark, tab.library, []));
    await tab.autosave.save();
    return [tab.work().latest.study.title, await tab.titles()];
  }

  test.each([false, true])("keeps an edit that the address has (stored: %s)", async (stored) => {
    const tab = openTab();
    await tab.saveAs("Old");
    tab.retitle("New");
    const address = addressOf(tab);
    if (stored) await tab.autosave.save();
    expect(await reload(tab, address)).toEqual(["New", ["New"]]);
  });

  test("takes the later edit when the address was written before its own was stored", async () => {
    const tab = openTab();
    tab.retitle("Old");
    const address = addressOf(tab);
    await tab.saveAs("New");
    expect(await reload(tab, address)).toEqual(["New", ["New"]]);
  });

  test("keeps the address's edit beside another tab's", async () => {
    const [first, second] = await twoTabsOnOneEntry();
    first.retitle("Mine");
    for (const title of ["a", "b", "Theirs"]) await second.saveAs(title);
    expect(await reload(first, addressOf(first))).toEqual(["Mine", ["Mine", "Theirs"]]);
  });

  test("takes an edit that only the library has", async () => {
    const tab = openTab();
    await tab.saveAs("Old");
    const address = addressOf(tab);
    await tab.saveAs("New");
    expect(await reload(tab, address)).toEqual(["New", ["New"]]);
    expect(await reload(tab, [NO_LINK, bookmarkOf(tab.work())])).toEqual(["New", ["New"]]);
  });
});

test("only the finished run of the study on show is a result", () => {
  const header = { status: "partial", reason: "It stalled." };
  const solution = { curves: [], header };
  const done = { outcome: { status: "done", value: header }, solution };
  expect(currentResult(done, false)).toEqual({ ...header, curves: [] });
  expect(currentResult(done, true)).toMatch(/errors/);
  expect(currentResult({ solution }, false)).toMatch(/Wait/);
  expect(currentResult({ solution, outcome: { status: "cancelled" } }, false)).toMatch(
    /not finish/,
  );
});

test.each([
  ["Blade 2: µ = 0.3", "blade-2-µ-0-3.csv"],
  ["../..\\a\u202Eb", "a-b.csv"],
  [" ?! ", "study.csv"],
  ["NUL", "nul-study.csv"],
  ["x".repeat(500), `${"x".repeat(60)}.csv`],
])("a title makes a safe file name (%#)", (title, name) => {
  expect(fileNameFor(title, "csv")).toBe(name);
});
