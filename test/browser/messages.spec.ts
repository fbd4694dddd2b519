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

test("an output's name stays text in the plot", async ({ page, workbench }) => {
  const name = '<a href="x">a</a><br>&amp; %{x} $b$<extra>c</extra>';
  await substituteStudy(page, { ...quick, outputs: [{ name, direction: { tip: 1 } }] });
  await workbench.open();
  const label = workbench.plot.locator(".hovertext .line").first();
  const { x, y, width, height } = await workbench.plot.boundingBox();
  let row = 0;
  // Searches upwards across the resonance for a blade that lies below the envelope.
  await expect(async () => {
    await page.mouse.move(x + 0.6 * width, y + height - 60 - 10 * row++);
    await expect(label).toContainText(name, { timeout: 200 });
  }).toPass({ intervals: [0], timeout: 20_000 });
});

test("an invalid study is explained by its field", async ({ page, workbench }) => {
  await substituteStudy(page, { ...wheel, contacts: [{ ...wheel.contacts[0], kt: -1 }] });
  await page.goto("./");
  await expect(page.getByRole("alert")).toContainText("contacts[0].kt");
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
  await expect(page.getByRole("alert")).toContainText(["It <b>stalled</b>.", "Coarse."]);
  await expect(page.locator(".peak")).toHaveText(/^Largest found/);
});
