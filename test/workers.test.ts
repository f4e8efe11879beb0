import { expect, test, vi } from "vitest";

test.each([
  [1, 1],
  [2, 2],
  [3, 2],
  [4, 3],
  [undefined, 2],
])("of %s cores the add-in takes %i", async (hardwareConcurrency, cores) => {
  vi.resetModules().stubGlobal("navigator", { hardwareConcurrency });
  expect((await import("../src/workers/browser-pool")).BROWSER_HOST.cores).toBe(cores);
});
