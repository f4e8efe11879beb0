// Runs `npm ci` unless node_modules already has what the lock file names. It can rely on nothing but Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

const read = (file) => JSON.parse(readFileSync(file, "utf8"));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder || "."}/package.json`;
  return optional || (existsSync(manifest) && (folder === "" || read(manifest).version === version));
}

if (!Object.entries(read("package-lock.json").packages).every(isInstalled)) {
  process.exitCode =
    spawnSync("npm ci --include=dev --no-audit --no-fund", { stdio: "inherit", shell: true }).status ?? 1;
}
