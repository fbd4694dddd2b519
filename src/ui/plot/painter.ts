import type { Chart } from "./chart.ts";
import { figureOf } from "./figure.ts";
import { frameOf, type Frame } from "./frame.ts";
import { readPalette } from "./palette.ts";

/** Called only when it is drawn, so the charts that are skipped cost nothing. */
export type ChartSource<Drawn extends Chart> = () => Drawn;

/** What is on the screen. */
export interface Drawing<Drawn extends Chart> {
  source: ChartSource<Drawn>;
  chart: Drawn;
  frame: Frame;
}

export interface Painter<Drawn extends Chart> {
  show(source: ChartSource<Drawn>): void;
  dispose(): void;
}

const pause = (milliseconds = 0): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Keeps a plot in step with its latest chart, size and theme, at most once a frame. */
export function createPainter<Drawn extends Chart>(
  element: HTMLElement,
  onDrawn: (drawing: Drawing<Drawn>) => void,
  onError: (error: unknown) => void,
): Painter<Drawn> {
  const loading = import("./plotly.ts");
  let latest: ChartSource<Drawn> | undefined;
  let size = { width: 0, height: 0 };
  let palette = readPalette(element);
  let stale = false;
  let painting = false;
  const disposal = new AbortController();

  /** Building the figure, drawing it and the browser's painting are three tasks, so each is short. */
  async function paintWhileStale(): Promise<void> {
    const { draw } = await loading;
    while (stale) {
      await new Promise(requestAnimationFrame);
      await pause();
      stale = false;
      const source = latest;
      if (!source || size.width === 0) return;
      const chart = source();
      const frame = frameOf(chart, size);
      const figure = figureOf(chart, frame, palette);
      await pause();
      if (disposal.signal.aborted) return;
      const started = performance.now();
      await draw(element, figure);
      onDrawn({ source, chart, frame });
      // Resting as long as it drew leaves half of the main thread to input, however large the plot.
      await pause(performance.now() - started);
    }
  }

  function invalidate(): void {
    stale = true;
    if (painting) return;
    painting = true;
    void paintWhileStale()
      .catch(onError)
      .finally(() => (painting = false));
  }

  const resizing = new ResizeObserver(([{ contentRect }]) => {
    size = { width: Math.floor(contentRect.width), height: Math.floor(contentRect.height) };
    invalidate();
  });
  resizing.observe(element);
  const darkScheme = matchMedia("(prefers-color-scheme: dark)");
  function changeTheme(): void {
    palette = readPalette(element);
    invalidate();
  }
  darkScheme.addEventListener("change", changeTheme);

  return {
    show(source) {
      latest = source;
      invalidate();
    },
    dispose() {
      disposal.abort();
      resizing.disconnect();
      darkScheme.removeEventListener("change", changeTheme);
      loading.then(({ erase }) => erase(element), onError);
    },
  };
}
