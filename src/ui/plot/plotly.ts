/** Import this lazily, and plotly nowhere else. Its core comes with the scatter trace alone. */

import Plotly from "plotly.js/lib/core";
import type { Config, Data, Layout } from "plotly.js";

/** Pass each of the user's texts through `plainText`. */
export interface Figure {
  data: Data[];
  layout: Partial<Layout>;
}

const CONFIG: Partial<Config> = { displayModeBar: false, showTips: false, typesetMath: false };

export async function draw(element: HTMLElement, { data, layout }: Figure): Promise<void> {
  const size = { width: element.clientWidth, height: element.clientHeight };
  await Plotly.react(element, data, { ...layout, ...size }, CONFIG);
}

export function erase(element: HTMLElement): void {
  Plotly.purge(element);
}
