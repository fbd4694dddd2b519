/** npm run bench:page [-- --without-3d] [--cases]: the built page under a drag, or a large sweep. */
import { chromium } from "@playwright/test";
import { preview } from "vite";
import { blade } from "../../src/examples/dampers.ts";
import { parseStudy } from "../../src/study/parse-study.ts";
import { writePermalink } from "../../src/study/permalink.ts";
import { workspaceOf } from "../../src/study/workspace.ts";
import { launchOptions } from "../browser/chromium.ts";

const EXAMPLES = [
  "Blade with a ground damper",
  "Tuned wheel with dampers",
  "Mistuned wheel with dampers",
];
const DRAG_STEPS = 200;
const FRAME_MS = 16;

const server = await preview({ mode: "bench", preview: { host: "127.0.0.1", port: 0 } });
// Without a graphics card, WebGL is drawn on the very cores that the page and the solver need.
const without3d = process.argv.includes("--without-3d") ? ["--disable-3d-apis"] : [];
const browser = await chromium.launch({
  ...launchOptions,
  args: [...launchOptions.args, ...without3d],
});
const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
const session = await page.context().newCDPSession(page);
const slider = page.getByRole("slider", { name: "Slip force" });
const status = page.getByRole("status").and(page.locator("[aria-busy=false]"));

/** Notes in `window.cancels` how long each stale job takes to end, by its reply or by force. */
function watchCancels() {
  const stopped = new Map();
  const ended = (worker) => {
    if (stopped.has(worker)) window.cancels.push(performance.now() - stopped.get(worker));
    stopped.delete(worker);
  };
  window.cancels = [];
  window.Worker = class extends Worker {
    constructor(...parameters) {
      super(...parameters);
      this.addEventListener("message", ({ data }) => data.value?.status && ended(this));
    }
    postMessage(message, transfer) {
      if (message.path?.[0] === "stop") stopped.set(this, performance.now());
      super.postMessage(message, transfer);
    }
    terminate() {
      ended(this);
      super.terminate();
    }
  };
}

async function settle() {
  await status.filter({ hasText: "Solved" }).waitFor();
  // The linear limits and the last frames follow the run.
  await page.waitForTimeout(3000);
}

/** Back and forth, with two rests in which whole curves arrive. */
async function drag() {
  const { x, y, width, height } = await slider.boundingBox();
  const moveTo = (step) =>
    page.mouse.move(x + width * (0.5 + 0.25 * Math.sin(step / 16)), y + height / 2);
  await moveTo(0);
  await page.mouse.down();
  for (let step = 1; step <= DRAG_STEPS; step++) {
    await Promise.all([moveTo(step), page.waitForTimeout(step % 80 === 0 ? 1500 : FRAME_MS)]);
  }
  await page.mouse.up();
}

/** The main thread's tasks during `action`: elapsed time, and time on a core, in ms. */
async function tasksDuring(action) {
  await browser.startTracing(page, { categories: ["toplevel", "__metadata"] });
  await action();
  const { traceEvents } = JSON.parse(await browser.stopTracing());
  const mainThreads = traceEvents.filter(({ args }) => args?.name === "CrRendererMain");
  return traceEvents
    .filter(
      ({ name, pid, tid }) =>
        name.endsWith("RunTask") &&
        mainThreads.some((main) => main.pid === pid && main.tid === tid),
    )
    .map(({ dur = 0, tdur = 0 }) => ({ elapsed: dur / 1000, onCore: tdur / 1000 }));
}

async function heapMegabytes() {
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  return Number(((usedSize + backingStorageSize) / 1e6).toFixed(1));
}

const largest = (values) => Math.round(values.reduce((a, b) => Math.max(a, b), 0));

/** 100 × 100 cases, each so cheap that the page is what is measured. */
async function sweepRows() {
  const over = (field, from, to) => ({
    name: field,
    fields: [field],
    values: { spacing: "log", from, to, count: 100 },
  });
  const study = parseStudy({
    ...blade,
    structure: { ...blade.structure, elements: 2 },
    contacts: [],
    loads: [{ direction: { w2: 1 }, amplitude: 1 }],
    outputs: [{ name: "tip", direction: { w2: 1 } }],
    analysis: { kind: "linear-response", from: 100, to: 200 },
    parameterStudy: {
      kind: "sweep",
      parameters: [
        over("structure.thickness", 0.005, 0.009),
        over("damping.modalRatio", 0.01, 0.1),
      ],
    },
  });
  const click = (role, name) => page.getByRole(role, { name, exact: true }).first().click();
  const steps = {
    async run() {
      await click("button", "Resume");
      await page.getByText("10000 cases in").waitFor({ timeout: 0 });
    },
    map: () => click("radio", "Map"),
    table: () => click("radio", "Table"),
    sort: () => click("button", "Peak"),
  };
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(`${server.resolvedUrls.local[0]}#${writePermalink(workspaceOf(study))}`);
  await page.locator(".study-status").getByRole("button", { name: "Stop" }).click();
  await settle();
  const rows = { before: { "heap MB": await heapMegabytes() } };
  for (const [name, step] of Object.entries(steps)) {
    const tasks = await tasksDuring(() => step().then(() => page.waitForTimeout(500)));
    rows[name] = {
      "heap MB": await heapMegabytes(),
      "longest task on a core, ms": largest(tasks.map(({ onCore }) => onCore)),
    };
  }
  return rows;
}

async function dragRows() {
  await page.addInitScript(watchCancels);
  await page.goto(server.resolvedUrls.local[0]);
  const rows = {};
  for (const title of EXAMPLES) {
    await page.getByRole("button", { name: "Examples" }).click();
    await page.getByRole("dialog").getByText(title, { exact: true }).click();
    await settle();
    const tasks = await tasksDuring(drag);
    await settle();
    const heapBefore = await heapMegabytes();
    // Tracing takes a core of its own, so the cancels are timed without it.
    await page.evaluate(() => (window.cancels = []));
    await drag();
    await settle();
    const cancels = await page.evaluate(() => window.cancels.toSorted((a, b) => a - b));
    rows[title] = {
      "longest task ms": largest(tasks.map(({ elapsed }) => elapsed)),
      "on a core ms": largest(tasks.map(({ onCore }) => onCore)),
      "over 50 ms": tasks.filter(({ elapsed }) => elapsed > 50).length,
      "cancel ms, median": Math.round(cancels[cancels.length >> 1] ?? 0),
      "95%": Math.round(cancels[Math.floor(0.95 * cancels.length)] ?? 0),
      worst: largest(cancels),
      "heap MB": heapBefore,
      "200 edits later": await heapMegabytes(),
      workers: page.workers().length,
      "last solve": (await status.textContent()).split(" in ")[1],
    };
  }
  return rows;
}

const sweeps = process.argv.includes("--cases");
console.log(
  `Chromium ${browser.version()}, ${sweeps ? "10,000 cases" : `${DRAG_STEPS} slider moves for each example`}`,
);
console.table(await (sweeps ? sweepRows() : dragRows()));
await browser.close();
await server.close();
