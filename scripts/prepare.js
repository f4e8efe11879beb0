// npm runs this before it packs the project, and in its own clone when it installs from a git URL.
import { execSync } from "node:child_process";
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from "node:fs";
import { basename, join } from "node:path";

// `npm install` and `npm ci` in a checkout run it too, and there the build is a step of its own.
// In npm's clone, which has the second variable, it runs twice, and one build is enough.
const inCheckout = process.env.INIT_CWD === process.cwd() && !process.env._PACOTE_NO_PREPARE_;
const installing = ["install", "ci"].includes(process.env.npm_command);
if (!installing || (!inCheckout && !existsSync("dist/cli/flowshop.mjs"))) {
  // A global install passes --global on to the clone, which is then left without the tools of the build.
  if (!existsSync("node_modules/webpack")) {
    execSync("npm ci --global=false --include=dev --ignore-scripts", { stdio: ["ignore", 2, 2] });
  }
  // Standard output is npm pack's, for the name of the file.
  execSync("npm run build", { stdio: ["ignore", 2, 2] });
}

// For the same reason npm links the global package to its clone, unpacks through that link, and deletes the clone.
if (process.env.npm_config_global === "true" && basename(process.cwd()).startsWith("git-clone")) {
  const modules = process.platform === "win32" ? "node_modules" : "lib/node_modules";
  const installed = join(process.env.npm_config_global_prefix, modules, "flowshop");
  const linked = existsSync(installed) && lstatSync(installed).isSymbolicLink();
  if (linked && realpathSync(installed) === realpathSync(".")) {
    unlinkSync(installed);
    mkdirSync(installed);
  }
}
