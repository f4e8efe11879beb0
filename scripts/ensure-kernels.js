import { execFileSync } from "node:child_process";
import { statSync } from "node:fs";
import { dirname } from "node:path";
import { COMPILED, kernelSources, SOLVER } from "./kernel-sources.js";

/** Runs before vitest, so that a unit test needs no build first and never runs a stale kernel. */
export default function ensureKernels() {
  const changed = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = kernelSources().flatMap(({ file }) => [file, `${dirname(file)}/../layout.ts`]);
  if (sources.every((file) => changed(SOLVER + file) < changed(COMPILED))) return;
  execFileSync(process.execPath, ["scripts/build-kernels.js"], { stdio: "inherit" });
}
