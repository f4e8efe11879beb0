// The benchmark's two entries, built with the product's own settings.
import path from "node:path";
import { addin, cli } from "../webpack.config.js";

const out = path.join(import.meta.dirname, "../build/bench");
const browser = addin(path.join(out, "browser"));

export default [
  { ...cli(path.join(out, "node")), entry: { main: "./bench/entries/node.ts" } },
  {
    ...browser,
    entry: { main: "./bench/entries/browser.ts" },
    output: { ...browser.output, filename: "[name].js" },
    plugins: [],
  },
];
