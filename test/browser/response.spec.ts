import { findExample } from "../../src/examples/examples.ts";
import { runStudy } from "../../src/study/run-study.ts";
import { expect, test } from "./workbench.ts";

const wheel = findExample("mistuned-wheel").study;

test("dragging the slip force gives the peak that Node finds", async ({ page, workbench }) => {
  await workbench.open();
  await expect(page.getByRole("heading", { name: wheel.title })).toBeVisible();
  const before = await workbench.envelope();

  const { x, y, width, height } = await workbench.slider.boundingBox();
  await page.mouse.move(x + 0.54 * width, y + height / 2);
  await page.mouse.down();
  await page.mouse.move(x + 0.8 * width, y + height / 2, { steps: 25 });
  // The button is still down: the result follows the drag, not the release.
  await workbench.solved();
  await page.mouse.up();

  const slipForce = await workbench.slipForce();
  expect(slipForce).toBeGreaterThan(100);
  const { summary } = await runStudy({ ...wheel, contacts: [{ ...wheel.contacts[0], slipForce }] });
  const [amplitude, frequency] = await workbench.peak();
  expect(amplitude / summary.peakAmplitude).toBeCloseTo(1, 6);
  expect(frequency / summary.peakFrequencyHz).toBeCloseTo(1, 6);
  expect(Math.max(...(await workbench.envelope()))).toBe(amplitude);
  expect(await workbench.envelope("Previous")).toEqual(before);
});

test("the curve grows in several batches", async ({ page, workbench }) => {
  await workbench.open();
  await workbench.recordDrawings();
  await workbench.slider.press("ArrowLeft");
  await workbench.solved();
  const lengths = await page.evaluate(() => window.drawings.map(({ length }) => length));
  expect(new Set(lengths.filter(Boolean)).size).toBeGreaterThanOrEqual(3);
  expect(lengths).toEqual(lengths.toSorted((a, b) => a - b));
});

test("a stale job's points never show", async ({ page, workbench }) => {
  await workbench.open();
  await workbench.recordDrawings();
  // The second edit is made inside the page, so that it falls in the middle of the first one's run.
  await workbench.plot.evaluate((element) => {
    element.on("plotly_afterplot", () => {
      if (window.statusAtEdit || window.drawings.at(-1).length === 0) return;
      window.statusAtEdit = document.querySelector("[role=status]").textContent;
      window.drawings = [];
      const slider = document.querySelector("[type=range]");
      slider.stepDown(60);
      slider.dispatchEvent(new Event("input", { bubbles: true }));
    });
  });
  await workbench.slider.press("ArrowLeft");
  await expect.poll(workbench.slipForce).toBeLessThan(1);
  await workbench.solved();

  expect(await page.evaluate(() => window.statusAtEdit)).toBe("Solving…");
  const final = await workbench.envelope();
  // A fresh run of the same study shows that no stale point lies in the final curve either.
  const drawings = await page.evaluate(() => window.drawings);
  await workbench.slider.press("ArrowLeft");
  await workbench.slider.press("ArrowRight");
  await workbench.solved();
  expect(await workbench.envelope()).toEqual(final);
  expect(drawings.length).toBeGreaterThan(0);
  for (const drawing of drawings) expect(drawing).toEqual(final.slice(0, drawing.length));
});

test("a stopped run does not look solved", async ({ page, workbench }) => {
  // Holding back the solver keeps the run open, however fast the machine is.
  await page.route("**/solver.worker-*.js", () => {});
  await page.goto("./");
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(workbench.status).toHaveText("Stopped");
  await expect(page.getByRole("alert")).toContainText("The curve is incomplete");
  expect(await workbench.peak()).toEqual([]);
});
