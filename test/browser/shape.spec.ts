import AxeBuilder from "@axe-core/playwright";
import { findExample } from "../../src/examples/examples.ts";
import { parseStudy } from "../../src/study/parse-study.ts";
import { writePermalink } from "../../src/study/permalink.ts";
import { pointInspector, runStudy } from "../../src/study/run-study.ts";
import { workspaceOf } from "../../src/study/workspace.ts";
import { highestPoint } from "../support/studies.ts";
import { expect, test } from "./workbench.ts";

const BEAM = "Blade with a ground damper";

/** Counts what the page asks of WebGL, in `window.gl`. */
function watchWebGl() {
  const gl = (window.gl = { contexts: [], draws: 0, made: 0, alive: new Set() });
  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...inputs) {
      const output = original.apply(this, inputs);
      note(output, ...inputs);
      return output;
    };
  };
  after(HTMLCanvasElement.prototype, "getContext", (context, kind) => {
    if (kind.startsWith("webgl")) gl.contexts.push(context);
  });
  const calls = WebGL2RenderingContext.prototype;
  after(calls, "drawElements", () => gl.draws++);
  after(calls, "drawElementsInstanced", () => gl.draws++);
  for (const kind of ["Buffer", "VertexArray", "Program", "Texture"]) {
    after(calls, `create${kind}`, (object) => gl.alive.add(object) && gl.made++);
    after(calls, `delete${kind}`, (_, object) => gl.alive.delete(object));
  }
}

function shapeOn(page) {
  const panel = page.getByRole("region", { name: "Shape" });
  const view = panel.getByRole("application");
  const canvas = view.locator("canvas");
  const picture = () => canvas.evaluate((element) => element.toDataURL());
  const draws = () => page.evaluate(() => window.gl.draws);

  /** The picture, once nothing has been drawn for longer than the longest rest between frames. */
  async function still() {
    await expect(async () => {
      const before = [await draws(), await picture()];
      await page.waitForTimeout(700);
      expect(before[0]).toBeGreaterThan(0);
      expect([await draws(), await picture()].join() === before.join()).toBe(true);
    }).toPass();
    return picture();
  }

  /** The centres of the marks of one of the theme's colours, from left to right. */
  const marks = (token) =>
    canvas.evaluate((element, token) => {
      const hex = getComputedStyle(element).getPropertyValue(token).trim();
      const colour = [1, 3, 5].map((at) => parseInt(hex.slice(at, at + 2), 16));
      const { width, height } = element;
      const { data } = element.getContext("2d").getImageData(0, 0, width, height);
      const is = (x, y) =>
        colour.every((value, part) => data[4 * (y * width + x) + part] === value);
      const found = [];
      for (let x = 2; x < width - 2; x++) {
        for (let y = 2; y < height - 2; y++) {
          const inside = is(x - 2, y) && is(x + 2, y) && is(x, y - 2) && is(x, y + 2);
          if (inside && found.every((at) => Math.hypot(at.x - x, at.y - y) > 9))
            found.push({ x, y });
        }
      }
      return found;
    }, token);

  return {
    panel,
    view,
    picture,
    still,
    marks,
    pause: () => panel.getByRole("button", { name: "Pause" }).click(),
    /** Moves the pointer onto a mark, and gives the name that the panel shows for it. */
    async hover(position) {
      await view.hover({ position: { x: 1, y: 1 } });
      await expect(view).toHaveAttribute("data-hovered", "");
      await view.hover({ position });
      await expect(view).toHaveAttribute("data-hovered", /./);
      return view.getAttribute("data-hovered");
    },
  };
}

async function openPaused(page, workbench, title) {
  const shape = shapeOn(page);
  await page.goto("./");
  await workbench.openExample(title);
  await shape.pause();
  await shape.panel.getByRole("slider", { name: "Instant of the cycle" }).fill("0");
  return shape;
}

test.beforeEach(({ page }) => page.addInitScript(watchWebGl));

test("it animates the peak with its true amplitude, until paused", async ({ page, workbench }) => {
  const shape = shapeOn(page);
  await page.goto("./");
  await workbench.openExample(BEAM);
  const { curves } = await runStudy(findExample("blade-damper").study);
  const { peak } = highestPoint(curves[0].points).outputs.tip;
  const scale = shape.panel.getByRole("group", { name: "Colour scale" }).locator("data");
  await expect.poll(async () => (await scale.getAttribute("value")) / peak).toBeCloseTo(1, 2);
  await expect(scale).toHaveText(/^\d{3} µm$/);
  await expect(shape.panel.getByRole("listitem")).toHaveText(["stick", "slip"]);

  const seen = new Set();
  await expect.poll(async () => seen.add(await shape.picture()).size).toBeGreaterThan(3);
  await shape.pause();
  const instant = shape.panel.getByRole("slider", { name: "Instant of the cycle" });
  await instant.fill("90");
  const bent = await shape.still();
  await instant.fill("270");
  expect((await shape.still()) === bent).toBe(false);
  await instant.fill("90");
  expect((await shape.still()) === bent).toBe(true);
  await shape.panel.getByRole("slider", { name: "Amplitude" }).fill("0");
  expect((await shape.still()) === bent).toBe(false);
});

test("the mouse and the keys move the camera, and it resets", async ({ page, workbench }) => {
  const shape = await openPaused(page, workbench, BEAM);
  const reset = shape.panel.getByRole("button", { name: "Reset the view" });
  const first = await shape.still();
  const { x, y } = await shape.view.boundingBox();
  await page.mouse.move(x + 50, y + 50);
  await page.mouse.down();
  await page.mouse.move(x + 90, y + 60, { steps: 3 });
  await page.mouse.up();
  const seen = new Set([first, await shape.still()]);
  for (const key of ["ArrowLeft", "Shift+ArrowUp", "+"]) {
    await shape.view.press(key);
    seen.add(await shape.still());
  }
  expect(seen.size).toBe(5);
  await reset.click();
  expect((await shape.still()) === first).toBe(true);
  await expect(reset).toBeDisabled();
});

test("clicking a contact shows it in the contact panel", async ({ page, workbench }) => {
  const shape = await openPaused(page, workbench, "Duffing oscillator with a cubic absorber");
  await shape.still();
  const marks = await shape.marks("--state-closed");
  expect(marks).toHaveLength(2);
  for (const [index, name] of ["Host spring", "Absorber spring"].entries()) {
    expect(await shape.hover(marks[index])).toBe(`${name}: closed`);
    await shape.view.click({ position: marks[index] });
    await expect(page.getByLabel("Contact shown")).toHaveValue(String(index));
  }
});

test("a contact's sides are picked on the model", async ({ page, workbench }) => {
  const shape = await openPaused(page, workbench, BEAM);
  const tangent = page.getByRole("group", { name: "Tangent", exact: true });
  const start = tangent.getByRole("button", { name: "Pick on the model" });
  await start.click();
  await expect(shape.panel.getByRole("alert")).toContainText("first side");
  await page.keyboard.press("Escape");
  await expect(shape.panel.getByRole("alert")).toBeHidden();
  await expect(tangent.getByLabel("At", { exact: true })).toHaveValue("w3");

  await start.click();
  await shape.still();
  const targets = new Map();
  for (const mark of await shape.marks("--accent")) targets.set(await shape.hover(mark), mark);
  expect(targets.size).toBe(16);
  expect(targets.get("w2").x).toBeLessThan(targets.get("w5").x);
  await shape.view.click({ position: targets.get("w5") });
  await shape.view.click({ position: targets.get("w2") });
  await expect(tangent.getByLabel("At", { exact: true })).toHaveValue("w5");
  await expect(tangent.getByLabel("Against")).toHaveValue("w2");
});

test("without WebGL it says why, and the response still solves", async ({ page, workbench }) => {
  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, options) {
      return kind.startsWith("webgl") ? null : getContext.call(this, kind, options);
    };
  });
  await workbench.open();
  await expect(shapeOn(page).panel).toContainText("needs WebGL 2");
  expect((await workbench.peak())[0]).toBeGreaterThan(0);
});

test("it survives a lost context", async ({ page, workbench }) => {
  const shape = await openPaused(page, workbench, BEAM);
  const before = await shape.still();
  await page.evaluate(() => {
    window.loser = window.gl.contexts[0].getExtension("WEBGL_lose_context");
    window.loser.loseContext();
  });
  await expect(shape.panel.getByRole("alert")).toContainText("reset its graphics");
  await page.evaluate(() => {
    window.gl.draws = 0;
    window.loser.restoreContext();
  });
  await expect(shape.panel.getByRole("alert")).toBeHidden();
  expect((await shape.still()) === before).toBe(true);
});

test("edits rebuild nothing, and new structures leak nothing", async ({ page, workbench }) => {
  const shape = await openPaused(page, workbench, BEAM);
  async function census() {
    await shape.still();
    return page.evaluate(() => {
      const { contexts, made, alive } = window.gl;
      return { contexts: contexts.length, made, alive: alive.size };
    });
  }
  const first = await census();
  expect(first.contexts).toBe(1);
  for (let edit = 0; edit < 40; edit++) await workbench.slider.press("ArrowLeft");
  await workbench.solved();
  expect(await census()).toEqual(first);

  const titles = [
    "Modes of a mistuned wheel",
    "Duffing oscillator",
    "A joint's loop against amplitude",
    BEAM,
  ];
  for (const title of [...titles, ...titles]) await workbench.openExample(title);
  await shape.pause();
  const last = await census();
  expect(last.made).toBeGreaterThan(first.made + 20);
  expect(last).toMatchObject({ contexts: 1, alive: first.alive });
});

test("axe finds nothing in it, light or dark", async ({ page, workbench }) => {
  await openPaused(page, workbench, BEAM);
  for (const colorScheme of ["light", "dark"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).include('[aria-label="Shape"]').analyze();
    expect(violations).toEqual([]);
  }
});

const WHEEL = findExample("beam-wheel").study;

function linearWheel(changes) {
  return parseStudy({
    ...WHEEL,
    structure: { ...WHEEL.structure, blades: 12, engineOrder: 2, ...changes },
    contacts: [],
    analysis: { kind: "linear-response", from: 300, to: 310 },
  });
}

async function openStudy(page, workbench, study) {
  const workspace = workspaceOf(study);
  const shape = { ...workspace.view.shape, paused: true, phase: 0.1, amplitude: 2 };
  await page.goto("about:blank");
  await page.goto(`./#${writePermalink({ ...workspace, view: { ...workspace.view, shape } })}`);
  await workbench.solved();
  await expect(page.getByRole("group", { name: "Colour scale" })).toBeVisible();
  return shapeOn(page);
}

test("one sector is drawn as the whole wheel is, and its wave is named", async ({
  page,
  workbench,
}) => {
  /** Which pixels the model covers. A line of text takes no room from it here. */
  async function outline(changes) {
    const shape = await openStudy(page, workbench, linearWheel(changes));
    await page.addStyleTag({ content: ".shape-wave { position: absolute }" });
    await shape.still();
    return shape.view.locator("canvas").evaluate((canvas) => {
      const { width, height } = canvas;
      // The lower half, which has no arrows.
      const { data } = canvas.getContext("2d").getImageData(0, height / 2, width, height / 2);
      return Array.from({ length: data.length / 4 }, (_, pixel) => data[4 * pixel + 3] > 127);
    });
  }
  const differences = (a, b) => a.filter((covered, pixel) => covered !== b[pixel]).length;
  const { panel } = shapeOn(page);

  const whole = await outline({ cyclicSymmetry: false });
  const backward = await outline({});
  await expect(panel).toContainText("2 nodal diameters, travelling backward: against the rotation");
  const forward = await outline({ engineOrder: 10 });
  await expect(panel).toContainText("2 nodal diameters, travelling forward: with the rotation");
  expect(differences(whole, forward)).toBeGreaterThan(200);
  expect(differences(whole, backward)).toBeLessThan(20);
});

test("a solid wheel is coloured by stress, and a link keeps that", async ({ page, workbench }) => {
  const study = linearWheel({
    kind: "solid-wheel",
    platform: { neckLength: 0.02, neckThickness: 0.008, thickness: 0.004, width: 0.048 },
    mesh: { density: 0.5 },
  });
  const { curves } = await runStudy(study);
  const { vonMises } = pointInspector(study)(highestPoint(curves[0].points)).largestStress;

  const shape = await openStudy(page, workbench, study);
  const scale = shape.panel.getByRole("group", { name: "Colour scale" }).locator("data");
  const byMotion = await shape.still();
  const address = page.url();
  await shape.panel.getByText("Stress", { exact: true }).click();
  await expect(scale).toHaveText(/Pa$/);
  expect((await scale.getAttribute("value")) / vonMises).toBeCloseTo(1, 4);
  expect((await shape.still()) === byMotion).toBe(false);

  await expect(page).not.toHaveURL(address);
  await page.reload();
  await expect(shape.panel.getByRole("radio", { name: "Stress" })).toBeChecked({ timeout: 30_000 });
});
