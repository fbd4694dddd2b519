import { readFile } from "node:fs/promises";
import { findExample } from "../../src/examples/examples.ts";
import { expect, test } from "./workbench.ts";

const wheel = findExample("mistuned-wheel").study;
const quick = { ...wheel, contacts: [{ ...wheel.contacts[0], slipForce: 1000 }] };

/** Has the worker solve a study that the page's controls cannot make. */
function substituteStudy(page, study) {
  return page.addInitScript((study) => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, transfer) {
      if (message.path?.[0] === "solve") message.argumentList[0].value = study;
      post.call(this, message, transfer);
    };
  }, study);
}

async function savedImage(page, workbench, format) {
  await workbench.response.getByRole("button", { name: "Image" }).click();
  const downloading = page.waitForEvent("download");
  await page.getByRole("button", { name: `Plot as ${format}` }).click();
  return readFile(await (await downloading).path());
}

test("names stay text in the plot and in its images", async ({ page, workbench }) => {
  const name = '<a href="x">a</a><br>&amp; &no; %{x} $b$<script>c</script>';
  await substituteStudy(page, { ...quick, outputs: [{ name, direction: { tip: 1 } }] });
  await workbench.open();
  await expect(workbench.plot).toContainText(`Phase of ${name}`);
  await page.getByRole("textbox", { name: "Study title" }).fill(`Title ${name}`);
  await workbench.response.getByRole("button", { name: "Pin curve" }).click();
  await page.getByRole("textbox", { name: "Name of pin 1" }).fill(`Pin ${name}`);

  const svg = await page.evaluate(
    (text) => {
      const image = new DOMParser().parseFromString(text, "image/svg+xml");
      return {
        markup: image.querySelectorAll("parsererror, a, script").length,
        texts: Array.from(image.querySelectorAll("text"), ({ textContent }) => textContent),
      };
    },
    String(await savedImage(page, workbench, "SVG")),
  );
  expect(svg.markup).toBe(0);
  expect(svg.texts).toEqual(
    expect.arrayContaining([`Title ${name}`, `Pin ${name}: same as now`, "Envelope"]),
  );

  const png = await savedImage(page, workbench, "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 1920]);
  const colours = await page.evaluate(async (bytes) => {
    const bitmap = await createImageBitmap(
      new Blob([Uint8Array.from(atob(bytes), (byte) => byte.charCodeAt(0))]),
    );
    const context = new OffscreenCanvas(bitmap.width, bitmap.height).getContext("2d");
    context.drawImage(bitmap, 0, 0);
    return new Set(
      new Uint32Array(context.getImageData(0, 0, bitmap.width, bitmap.height).data.buffer),
    ).size;
  }, png.toString("base64"));
  expect(colours).toBeGreaterThan(100);
});

test("a wrong entry leaves the last good result, and says so", async ({ page, workbench }) => {
  await workbench.open("Blade with a ground damper");
  const peak = await workbench.peak();
  const to = page.getByRole("textbox", { name: "To", exact: true });
  await page.getByText("Analysis", { exact: true }).first().click();
  await to.fill("100");
  await to.press("Enter");
  await expect(workbench.response.getByRole("alert")).toContainText("the last good result");
  expect(await workbench.peak()).toEqual(peak);
});

test("an invalid study is explained by its field", async ({ page, workbench }) => {
  await substituteStudy(page, { ...wheel, contacts: [{ ...wheel.contacts[0], kt: -1 }] });
  await page.goto("./");
  await expect(workbench.response.getByRole("alert")).toContainText("contacts[0].kt");
  await expect(workbench.status).toHaveText("Not solved");
});

test("a partial result shows its reason and warnings, and no peak", async ({ page, workbench }) => {
  await substituteStudy(page, quick);
  await page.addInitScript(() => {
    window.Worker = class extends Worker {
      constructor(...parameters) {
        super(...parameters);
        this.addEventListener("message", ({ data }) => {
          if (data.value?.status !== "done") return;
          const ending = { status: "partial", reason: "It <b>stalled</b>.", warnings: ["Coarse."] };
          Object.assign(data.value.value, ending);
        });
      }
    };
  });
  await page.goto("./");
  await expect(workbench.status).toHaveText(/^Incomplete/);
  await expect(workbench.response.getByRole("alert")).toContainText([
    "It <b>stalled</b>.",
    "Coarse.",
  ]);
  await expect(page.locator(".peak")).toHaveText(/^Largest found/);
  await expect(workbench.response.getByRole("list", { name: "Legend" })).toContainText(
    "Envelope incomplete",
  );
});
