import { defineConfig } from "vitest/config";

/** These replace a module, which takes a fresh copy of every module that imports it. */
const MOCKING = ["test/workers/sectors.test.ts"];

export default defineConfig({
  test: {
    testTimeout: 60_000,
    projects: [
      {
        extends: true,
        // No other test changes shared state, and loading the solver for each file would be slow.
        test: { name: "shared", include: ["test/**/*.test.ts"], exclude: MOCKING, isolate: false },
      },
      { extends: true, test: { name: "isolated", include: MOCKING } },
    ],
  },
});
