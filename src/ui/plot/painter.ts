import { readPalette, type Palette } from "./palette.ts";
import type { Figure } from "./plotly.ts";

/** Called only when a frame is drawn, so the figures that are skipped cost nothing. */
export type FigureSource = (palette: Palette) => Figure;

export interface Painter {
  show(source: FigureSource): void;
  dispose(): void;
}

/** Keeps a plot in step with its latest figure, size and theme, at most once a frame. */
export function createPainter(element: HTMLElement, onError: (error: unknown) => void): Painter {
  const loading = import("./plotly.ts");
  let source: FigureSource | undefined;
  let stale = false;
  let painting = false;
  let disposed = false;
  let restUntil = 0;

  async function paintWhileStale(): Promise<void> {
    const { draw } = await loading;
    while (stale) {
      await new Promise(requestAnimationFrame);
      if (disposed || !source) return;
      const started = performance.now();
      if (started < restUntil) continue;
      stale = false;
      await draw(element, source(readPalette(element)));
      // Resting as long as it drew leaves half of the main thread to input, however large the plot.
      restUntil = 2 * performance.now() - started;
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

  const resizing = new ResizeObserver(invalidate);
  resizing.observe(element);
  const darkScheme = matchMedia("(prefers-color-scheme: dark)");
  darkScheme.addEventListener("change", invalidate);

  return {
    show(next) {
      source = next;
      invalidate();
    },
    dispose() {
      disposed = true;
      resizing.disconnect();
      darkScheme.removeEventListener("change", invalidate);
      loading.then(({ erase }) => erase(element), onError);
    },
  };
}
