// `node --import ./scripts/run-typescript.js FILE.ts` runs the sources without a build.
// tsx would do, but it detaches an ArrayBuffer as it starts, after which V8 runs every typed-array
// loop in the thread about 60% slower. That would slow the solver and flatter the benchmarks.
import { readFile } from "node:fs/promises";
import { register } from "node:module";

// Each worker thread registers the hook below for itself. Node then loads this file again, on a
// thread of its own, which the query tells apart.
if (!import.meta.url.endsWith("?hook")) register(`${import.meta.url}?hook`);

export async function load(url, context, loadAsUsual) {
  if (!url.endsWith(".ts")) return loadAsUsual(url, context);
  const { transform } = await import("esbuild");
  const source = await readFile(new URL(url), "utf8");
  const { code } = await transform(source, { loader: "ts", sourcefile: url });
  return { format: "module", source: code, shortCircuit: true };
}
