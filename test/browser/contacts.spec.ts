import { findExample } from "../../src/examples/examples.ts";
import { pointInspector, runStudy } from "../../src/index.ts";
import { highestPoint } from "../support/studies.ts";
import { expect, test } from "./workbench.ts";

const panelOn = (page) => page.getByRole("region", { name: "Contact", exact: true });

test("picking a point shows its loop, with the energy that Node finds", async ({
  page,
  workbench,
}) => {
  const { study } = findExample("blade-damper");
  const { points } = (await runStudy(study)).curves[0];
  const energyAt = (point) => pointInspector(study)(point).contacts[0].dissipatedEnergy;
  const panel = panelOn(page);
  const shownEnergy = async () => Number(await panel.locator("data").getAttribute("value"));
  await page.goto("./");
  await workbench.openExample(study.title);

  const peak = highestPoint(points);
  await expect.poll(async () => (await shownEnergy()) / energyAt(peak)).toBeCloseTo(1, 6);
  await expect(panel.getByRole("listitem")).toHaveText([/^stick/, /^slip/, "Coulomb limit"]);
  await expect(panel.getByRole("img")).toContainText("Force (N)");
  const places = new Set();
  const mark = panel.locator(".chart-cursor");
  await expect
    .poll(async () => places.add(await mark.getAttribute("transform")).size)
    .toBeGreaterThan(2);

  for (let step = 0; step < 5; step++) await workbench.cursor.press("ArrowLeft");
  const earlier = points[points.indexOf(peak) - 5];
  expect(energyAt(earlier) / energyAt(peak)).toBeLessThan(0.999);
  await expect.poll(async () => (await shownEnergy()) / energyAt(earlier)).toBeCloseTo(1, 6);

  const { width, height } = await workbench.cursor.boundingBox();
  await workbench.cursor.click({ position: { x: 0.15 * width, y: 0.6 * height } });
  await expect(panel).toContainText("Dissipates nothing here");
  await expect(panel.getByRole("listitem").first()).toHaveText("stick 100%");
});

test("a contact in a plane has an orbit, states and harmonics", async ({ page, workbench }) => {
  const panel = panelOn(page);
  await page.goto("./");
  await workbench.openExample("Shroud slipping in a plane");
  await panel.getByRole("radio", { name: "Orbit" }).check();
  await expect(panel.getByRole("img", { name: /^Orbit/ })).toContainText("first tangent (µm)");
  await expect(panel.getByRole("listitem")).toHaveText([/^stick/, /^slip/]);
  await panel.getByRole("radio", { name: "Harmonics" }).check();
  await panel.getByLabel("Signal shown").selectOption("x");
  const [amplitude] = await workbench.peak();
  const first = `Harmonic 1: ${Number((1e6 * amplitude).toPrecision(4))} µm`;
  await expect(panel.getByRole("img", { name: first })).toBeVisible();
});

test("the timeline has a row for each damper, which chooses it", async ({ page, workbench }) => {
  const panel = panelOn(page);
  await workbench.open();
  await panel.getByRole("radio", { name: "States" }).check();
  await expect(panel.locator(".timeline-row")).toHaveCount(24);
  await panel.locator(".timeline-row").nth(11).click();
  await expect(panel.getByLabel("Contact shown")).toHaveValue("11");
});
