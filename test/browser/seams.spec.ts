/** What one panel keeps while another changes the study under it. */
import { expect, test } from "./workbench.ts";

test.beforeEach(async ({ page, workbench }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await workbench.open("Blade with a ground damper");
  await page.getByRole("heading", { name: "Analysis" }).getByRole("button").click();
});

test("a point and a zoom lie idle among the modes, and return with undo", async ({
  page,
  workbench,
}) => {
  const zoomOut = page.getByRole("button", { name: "Show the whole range" });
  await workbench.cursor.press("PageDown");
  await workbench.cursor.press("+");
  const chosen = await workbench.cursor.getAttribute("aria-valuetext");

  await page.getByRole("combobox", { name: "Kind" }).selectOption("linear-modes");
  await expect(workbench.cursor).toHaveAttribute("aria-valuetext", /^Mode 1,/);
  await expect(zoomOut).toBeDisabled();

  await page.getByRole("button", { name: "Undo" }).click();
  await expect(workbench.cursor).toHaveAttribute("aria-valuetext", chosen);
  await expect(zoomOut).toBeEnabled();
});

test("a long title leaves a message's buttons within reach", async ({ page, workbench }) => {
  await page.getByLabel("Study title").fill("W".repeat(400));
  const to = page.getByRole("textbox", { name: "To", exact: true });
  await to.fill("100");
  await to.press("Enter");
  await workbench.openExample("Duffing oscillator");
  await expect(page.getByRole("button", { name: "Go back to them" })).toBeInViewport();
});
