import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";

/** Runs before vitest, so that a unit test needs no build first. */
export default function ensureKernels() {
  if (existsSync("src/solver/runtime/compiled.js")) return;
  execFileSync(process.execPath, ["scripts/build-kernels.js"], { stdio: "inherit" });
}
