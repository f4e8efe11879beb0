import { spawnInBrowser } from "../../src/workers/browser";
import { measure, type Run } from "./measure";

Object.assign(globalThis, {
  measure: (run: Run) => measure(run, { spawn: spawnInBrowser, cores: navigator.hardwareConcurrency }),
});
