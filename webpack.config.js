import path from "node:path";
import CopyPlugin from "copy-webpack-plugin";
import FunctionsMetadataPlugin from "custom-functions-metadata-plugin";
import HtmlPlugin from "html-webpack-plugin";
import CssPlugin from "mini-css-extract-plugin";
import webpack from "webpack";
import { HELP_PAGES } from "./scripts/help-pages.js";
import { licenceNotices } from "./scripts/licences.js";

const functionsSource = path.join(import.meta.dirname, "src/functions/functions.ts");

/** Types are checked by `npm run typecheck`, so the build only strips them. */
const typescript = { test: /\.tsx?$/, loader: "esbuild-loader", options: { target: "es2022" } };

const shared = {
  context: import.meta.dirname,
  mode: "production",
  devtool: false,
  resolve: { extensions: [".ts", ".tsx", ".js"] },
  stats: "errors-warnings",
  performance: false,
};

export function addin(folder) {
  return {
    ...shared,
    name: "addin",
    entry: { "old-browser": "./src/taskpane/old-browser.js", taskpane: "./src/taskpane/index.tsx" },
    output: {
      path: folder,
      filename: "[name].[contenthash].js",
      chunkFilename: "[name].[contenthash].js",
      // Every file lies beside the page, so relative addresses work under any sub-path, in workers too.
      publicPath: "",
      // old-browser.js must parse where nothing else does, so its wrapper has to be ES5.
      environment: { arrowFunction: false, const: false },
      clean: true,
    },
    module: { rules: [typescript, { test: /\.css$/, use: [CssPlugin.loader, "css-loader"] }] },
    plugins: [
      new FunctionsMetadataPlugin({ input: functionsSource, output: "functions.json" }),
      new CssPlugin({ filename: "[name].[contenthash].css" }),
      // Office.js does not wait for a deferred script before it lets Excel call the command and the functions.
      new HtmlPlugin({
        template: "src/taskpane/index.html",
        filename: "taskpane.html",
        scriptLoading: "blocking",
      }),
      new CopyPlugin({ patterns: ["manifest.xml", { from: "assets", to: "assets" }, ...HELP_PAGES] }),
      ...licenceNotices(),
    ],
  };
}

export function cli(folder) {
  return {
    ...shared,
    name: "cli",
    target: "node20",
    entry: { flowshop: "./src/cli/main.ts" },
    experiments: { outputModule: true },
    output: { path: folder, module: true, filename: "[name].mjs", chunkFilename: "[name].mjs", clean: true },
    optimization: { minimize: false },
    // Installed with the package and loaded only by `flowshop serve`; it runs scripts from its own folder.
    externals: ["office-addin-dev-certs"],
    module: {
      rules: [typescript],
      parser: {
        // The command finds the built add-in from where it is installed, so import.meta.url must stay as it is.
        javascript: { importMeta: false, url: false, worker: ["Worker from node:worker_threads", "..."] },
      },
    },
    plugins: [
      new webpack.BannerPlugin({ banner: "#!/usr/bin/env node", raw: true, entryOnly: true }),
      ...licenceNotices(),
    ],
  };
}

/** `--env out=FOLDER` builds somewhere other than dist/. */
export default function configure({ out = path.join(import.meta.dirname, "dist") }) {
  return [addin(path.resolve(out, "addin")), cli(path.resolve(out, "cli"))];
}
