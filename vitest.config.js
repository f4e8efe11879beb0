import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    globalSetup: "scripts/ensure-kernels.js",
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.*"],
          exclude: ["test/browser/**"],
          testTimeout: 60_000,
          // By default one core is left idle, which on two is half of them.
          maxWorkers: "100%",
        },
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/**/*.test.*"],
          testTimeout: 120_000,
          hookTimeout: 120_000,
          expect: { poll: { timeout: 30_000 } },
          // One browser at a time, after the unit tests: the solver's workers want the cores.
          fileParallelism: false,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
