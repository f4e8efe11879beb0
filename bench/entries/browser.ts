import { BROWSER_HOST } from "../../src/workers/browser-pool";
import { measure, type Run } from "./measure";

Object.assign(globalThis, {
  measure: (run: Run) => measure(run, BROWSER_HOST),
});
