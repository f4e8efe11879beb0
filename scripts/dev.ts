// `npm run dev`: the sandbox, built again and reloaded in the browser whenever a source file changes.
import { execFile } from "node:child_process";
import { watch } from "node:fs";
import path from "node:path";
import webpack from "webpack";
import { serveAtUsualPort } from "../sandbox/server";
import { addin } from "../webpack.config.js";

/** An editor saves a file in several steps. */
const SETTLE_MS = 100;

const folder = path.resolve("build/dev");
const sandbox = await serveAtUsualPort({ folder, path: "/", live: true });

function onChange(root: string, files: RegExp, act: () => void): void {
  let timer: NodeJS.Timeout | undefined;
  watch(root, { recursive: true }, (_, file) => {
    if (!file || !files.test(file)) return;
    clearTimeout(timer);
    timer = setTimeout(act, SETTLE_MS);
  });
}

function reload(): void {
  sandbox.reload().then(
    () => console.log(`${new Date().toLocaleTimeString()}  Ready at ${sandbox.url}`),
    // esbuild has printed the error, and the page stays as it was.
    () => {},
  );
}

// The pane's content security policy forbids eval, which webpack's quicker source maps need.
webpack({ ...addin(folder), mode: "development", devtool: "source-map" }).watch({}, (error, stats) => {
  if (error || stats!.hasErrors()) console.error(error ?? stats!.toString("errors-only"));
  else reload();
});
onChange("sandbox", /\.(tsx?|css|html)$/, reload);
// Webpack then sees the compiled kernels change.
onChange("src/solver", /assembly.*\.ts$/, () =>
  execFile(process.execPath, ["scripts/build-kernels.js"], (error) => error && console.error(error.message)),
);
