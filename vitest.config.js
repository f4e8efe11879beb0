import { randomInt } from "node:crypto";
import { defineConfig } from "vitest/config";

const BROWSER_TESTS = ["test/browser/**/*.test.*", "test/**/*.browser.test.*"];

/** They need the build, or LibreOffice. */
const PROGRAM_TESTS = [
  "test/library/node.test.*",
  "test/cli/**/*.test.*",
  "test/manifest.test.*",
  "test/release/{command,workshop-command,library}.test.*",
  "test/**/*libreoffice*.test.*",
];

/** How far test/property.ts shifts each seed, and how many times as often it runs each property. */
function depthOf(mode) {
  if (mode !== "deep") return { shift: 0, times: 1 };
  const [shift, times] = [process.env.SEED ?? randomInt(2 ** 30), process.env.TIMES ?? 20].map(Number);
  if (!Number.isInteger(shift) || !Number.isInteger(times) || times < 1)
    throw new Error("SEED and TIMES must be whole numbers, and TIMES at least 1.");
  console.log(`To repeat this run: SEED=${shift} TIMES=${times} npm run test:deep`);
  return { shift, times };
}

export default defineConfig(({ mode }) => {
  const depth = depthOf(mode);
  // By default one core is left idle, which on two is half of them.
  const inNode = { testTimeout: 240_000 * depth.times, maxWorkers: "100%" };
  return {
    test: {
      globalSetup: "scripts/ensure-kernels.js",
      provide: { depth },
      coverage: {
        // The kernels' sources run as WebAssembly, where no line is counted.
        include: ["src/**/*.{ts,tsx}"],
        exclude: ["src/**/kernels/{assembly,portable,parts}/**", "src/**/prelude*.ts", "**/*.d.ts"],
        reporter: ["text-summary", "html"],
        reportsDirectory: "build/coverage",
      },
      projects: [
        { test: { ...inNode, name: "programs", include: PROGRAM_TESTS } },
        {
          test: {
            ...inNode,
            name: "unit",
            include: ["test/**/*.test.*"],
            exclude: [...BROWSER_TESTS, ...PROGRAM_TESTS],
          },
        },
        {
          test: {
            name: "browser",
            include: BROWSER_TESTS,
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
  };
});
