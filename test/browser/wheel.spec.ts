import AxeBuilder from "@axe-core/playwright";
import { expect, test } from "./workbench.ts";

const wheelOf = (page) => page.getByRole("region", { name: "Wheel", exact: true });

test.beforeEach(({ page }) => page.emulateMedia({ reducedMotion: "reduce" }));

async function expectAccessible(page) {
  const { violations } = await new AxeBuilder({ page })
    .include("[aria-label=Wheel]")
    .include("[aria-label=Response]")
    .analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("a crossing is chosen in its table, swept, and left by undo", async ({ page, workbench }) => {
  await workbench.open("Campbell diagram");
  const table = workbench.response.getByRole("table", { name: "Crossings" });
  await expect(table.getByRole("radio", { name: /^Order 5 / })).toBeChecked();
  await table.getByRole("radio", { name: /^Order 5 / }).press("ArrowDown");
  await expect(wheelOf(page)).toContainText("4 nodal diameters, travelling backward");
  await expectAccessible(page);
  const crossing = parseFloat((await workbench.cursor.getAttribute("aria-valuetext")).slice(12));

  await workbench.response.getByRole("button", { name: "Sweep crossing" }).click();
  await expect(wheelOf(page)).toContainText("Engine order 4 on 24 blades excites 4 nodal");
  await workbench.solved();
  expect((await workbench.peak())[1] / crossing).toBeCloseTo(1, 3);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect(table).toBeVisible();
});

test("the wheel's panel is read by keys, and a link keeps its choices", async ({
  page,
  workbench,
}) => {
  await workbench.open("36 blades, mistuned by 5%");
  const wheel = wheelOf(page);
  await expect(wheel).toContainText("Amplification1.299");
  await expect(wheel.getByRole("slider", { name: "Blade" })).toHaveAttribute(
    "aria-valuetext",
    /^Blade \d+: 23\.5 mm/,
  );
  await wheel.getByRole("radio", { name: "Waves" }).check();
  const wave = wheel.getByRole("slider", { name: "Wave" });
  await wave.press("Home");
  await wave.press("ArrowRight");
  await expect(wave).toHaveAttribute("aria-valuetext", /^17 ND backward: /);
  await expectAccessible(page);

  const before = page.url();
  await wave.press("ArrowRight");
  await expect(page).not.toHaveURL(before);
  await expect(async () => {
    const other = await page.context().newPage();
    await other.goto(page.url());
    await expect(wheelOf(other).getByRole("slider")).toHaveAttribute(
      "aria-valuetext",
      /^16 ND backward: /,
    );
  }).toPass();
});

test("a click in the MAC matrix selects that mode", async ({ page, workbench }) => {
  await workbench.open("Modes of a mistuned wheel");
  const matrix = wheelOf(page).locator(".wheel-target");
  const { width } = await matrix.boundingBox();
  await matrix.click({ position: { x: (6.5 * width) / 24, y: 20 } });
  await expect(workbench.cursor).toHaveAttribute("aria-valuetext", /^Mode 7, /);
  await expect(wheelOf(page)).toContainText("Mode 7: MAC 0.");
});
