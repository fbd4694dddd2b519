import { findExample } from "../../src/examples/examples.ts";
import { runStudy } from "../../src/index.ts";
import { expect, test } from "./workbench.ts";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const chooseLaw = (page, label) =>
  region(page, "Model").getByRole("combobox", { name: "Law", exact: true }).selectOption({ label });

test("a damper becomes a platform wedge, with two loops and nine states", async ({
  page,
  workbench,
}) => {
  await workbench.open("Tuned wheel with dampers");
  await chooseLaw(page, "Platform wedge");
  await expect(page.getByText(/the wheel now turns at 12000 rpm/)).toBeVisible();
  await workbench.solved();
  const panel = region(page, "Contact");
  await expect(panel.getByRole("figure")).toHaveText([/^Left face.*slip/, /^Right face.*slip/]);
  await expect(panel.getByRole("img", { name: /^Contact force/ })).toHaveCount(2);

  await panel.getByRole("radio", { name: "3 × 3" }).check();
  const cells = panel.locator("tbody td");
  await expect(cells).toHaveCount(9);
  const shares = (await cells.allTextContents()).map((text) => parseInt(text) || 0);
  expect(Math.abs(shares.reduce((a, b) => a + b) - 100)).toBeLessThan(5);
});

test("a law whose seam is missing says so, and the way back restores the contact", async ({
  page,
  workbench,
}) => {
  await workbench.open("Blade-to-ground dampers");
  const peak = await workbench.peak();
  await chooseLaw(page, "Shroud wedge");
  await expect(region(page, "Model")).toContainText("needs a wheel whose blades have shrouds");
  await chooseLaw(page, "Spring and slider");
  await workbench.solved();
  expect(await workbench.slipForce()).toBe(50);
  expect(await workbench.peak()).toEqual(peak);
});

test("the viscous estimate is laid over the response on request, and kept in the link", async ({
  page,
  workbench,
}) => {
  const { study } = findExample("shroud-wedge-ring");
  const { from, to } = study.analysis;
  const { summary } = await runStudy({
    ...study,
    analysis: { kind: "viscous-response", from, to },
  });
  const peak = (1e6 * summary.peakAmplitude).toPrecision(4);
  async function expectEstimate() {
    await expect(workbench.response).toContainText(`Equivalent viscous up to ${peak} µm`);
    await expect.poll(async () => (await workbench.trace("Equivalent viscous")).y).not.toEqual([]);
  }
  await workbench.open(study.title);

  const address = page.url();
  await workbench.response.getByRole("button", { name: "Curves" }).click();
  const choice = page.getByRole("checkbox", { name: "Equivalent viscous" });
  await expect(choice).not.toBeChecked();
  await choice.check();
  await expectEstimate();
  await expect.poll(() => page.url()).not.toBe(address);
  await page.reload();
  await expectEstimate();
});
