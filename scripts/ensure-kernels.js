import { execFileSync } from "node:child_process";
import { readdirSync, statSync } from "node:fs";
import { COMPILED, SOLVER } from "./kernel-sources.js";

/** Runs before vitest, so that a unit test needs no build first and never runs a stale kernel. */
export default function ensureKernels() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = readdirSync(SOLVER, { recursive: true }).filter((file) => file.includes("kernels"));
  if (sources.every((file) => changed(SOLVER + file) < changed(COMPILED))) return;
  execFileSync(process.execPath, ["scripts/build-kernels.js"], { stdio: "inherit" });
}
