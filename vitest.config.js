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
          testTimeout: 120_000,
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
          // Few browsers at a time, and after the unit tests: the solver's workers want the cores.
          maxWorkers: 2,
          sequence: { groupOrder: 1 },
        },
      },
    ],
  },
});
