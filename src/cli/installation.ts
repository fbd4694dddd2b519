/** How this copy of Stickslip starts more of itself: from the sources, or from the built package. */
import { createRequire } from "node:module";
import { extname } from "node:path";

const ENDING = extname(import.meta.url);

export const { version: VERSION } = createRequire(import.meta.url)("stickslip/package.json") as {
  version: string;
};

/** What Node needs to load the modules. */
export const NODE_OPTIONS =
  ENDING === ".ts"
    ? ["--import", new URL("../../scripts/run-typescript.js", import.meta.url).href]
    : [];

/** A module of the command line, by its path from this folder without the ending. */
export function moduleUrl(path: string): URL {
  return new URL(path + ENDING, import.meta.url);
}
