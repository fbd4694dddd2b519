import type { Endpoint } from "comlink";
import { createSectorStore } from "./sector-store.ts";
import { serveSolver } from "./serve-solver.ts";

// The pool hears only of uncaught errors, and would otherwise wait for a reply that never comes.
self.addEventListener("messageerror", () => {
  throw new Error("A request to the solver could not be read.");
});
self.addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});

// Once built, this script's name holds a hash of all its code. Before that, nothing names the build.
const store = import.meta.env.PROD ? createSectorStore(self.location.href) : undefined;

// The DOM's types take `self` for a window, whose `postMessage` differs from a worker's.
serveSolver(self as Endpoint, store);
