import { expect, test } from "vitest";
import { readableJson } from "../../src/formats/write-json.ts";
import { parseStudy } from "../../src/index.ts";
import { writePermalink } from "../../src/study/permalink.ts";
import { storedForm } from "../../src/study/stored-workspace.ts";
import { workspaceOf } from "../../src/study/workspace.ts";
import { damped } from "../support/workspaces.ts";
import { workspace } from "./workspace.ts";

const onPage = {
  ...workspaceOf(parseStudy(damped("Damper"))),
  pins: [{ name: "Tight", study: parseStudy(damped("Other", 3)) }],
};
const fragment = writePermalink(onPage);

async function curvesOf(file, source) {
  const { status, stdout } = await workspace(file).cli(`run ${source}`);
  expect(status).toBe(0);
  return JSON.parse(stdout).curves;
}

test("runs a link, and a file saved by the page, as it does the bare study", async () => {
  const expected = await curvesOf(damped("Damper"), "study.json");
  expect(await curvesOf(readableJson(storedForm(onPage)), "study.json")).toEqual(expected);
  for (const start of ["https://example.org/page/#", "example.org/#", "#", ""]) {
    expect(await curvesOf("", start + fragment)).toEqual(expected);
  }
});

test("changes a field of a link", async () => {
  expect(await curvesOf("", `${fragment} --set contacts[0].slipForce=3`)).toEqual(
    await curvesOf(damped("Other", 3), "study.json"),
  );
});

test.each([
  [`https://example.org/#${fragment.slice(0, -9)}`, "cut short: 9 of its characters"],
  ["https://example.org/study.json", "The address holds no study"],
  ["https://example.org/#too-large-for-a-link", "too large for a link"],
  ["study.1.2.json", "no such file"],
])("says what is wrong with a link (%#)", async (source, cause) => {
  const { status, stderr } = await workspace().cli(`run ${source}`);
  expect(status).toBe(2);
  expect(stderr).toContain(cause);
});
