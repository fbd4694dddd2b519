import type { Endpoint } from "comlink";
import { serveSolver } from "./serve-solver.ts";

// The pool hears only of uncaught errors, and would otherwise wait for a reply that never comes.
self.addEventListener("messageerror", () => {
  throw new Error("A request to the solver could not be read.");
});
self.addEventListener("unhandledrejection", (event) => {
  event.preventDefault();
  reportError(event.reason);
});

// The DOM's types take `self` for a window, whose `postMessage` differs from a worker's.
serveSolver(self as Endpoint);
