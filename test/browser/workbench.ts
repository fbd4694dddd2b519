import { test as base, expect } from "@playwright/test";

export { expect };

function workbenchOn(page) {
  const status = page.getByRole("status");
  const plot = page.getByRole("img", { name: "Amplitude against frequency" });
  const slider = page.getByRole("slider", { name: "Slip force" });
  const envelope = (name = "Largest output") =>
    plot.evaluate((element, name) => element.data?.find((t) => t.name === name)?.y ?? [], name);

  /** Waits until the run has ended and all of its points are drawn. */
  async function solved() {
    await expect(status).toHaveText(/^Solved: \d+ points in/);
    const points = Number((await status.textContent()).match(/\d+/)[0]);
    await expect.poll(async () => (await envelope()).length).toBe(points);
  }

  return {
    status,
    plot,
    slider,
    envelope,
    solved,
    async open() {
      await page.goto("./");
      await solved();
    },
    slipForce: async () => parseFloat(await slider.getAttribute("aria-valuetext")),
    /** Amplitude and frequency, unrounded. */
    peak: () => page.locator(".peak data").evaluateAll((all) => all.map(({ value }) => +value)),
    /** From now on, `window.drawings` gathers the envelope of each redraw. */
    recordDrawings: () =>
      plot.evaluate((element) => {
        window.drawings = [];
        element.on("plotly_afterplot", () => {
          window.drawings.push(element.data.find((t) => t.name === "Largest output")?.y ?? []);
        });
      }),
  };
}

/** Any test fails on a console error that it has not expected, or a request to another origin. */
export const test = base.extend({
  expectedErrors: [undefined, { option: true }],
  workbench: async ({ page, context, baseURL, expectedErrors }, use) => {
    const problems = [];
    const report = (text) => expectedErrors?.test(text) || problems.push(text);
    page.on("pageerror", (error) => report(error.message));
    page.on("console", (message) => message.type() === "error" && report(message.text()));
    context.on("request", (request) => {
      if (!request.url().startsWith(baseURL)) problems.push(`Requested ${request.url()}`);
    });
    await use(workbenchOn(page));
    expect(problems).toEqual([]);
  },
});
