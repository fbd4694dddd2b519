import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/**/*.test.ts"],
    testTimeout: 60_000,
    // No test changes shared state, and loading the solver once per file would double the run.
    isolate: false,
  },
});
