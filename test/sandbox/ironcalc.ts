// Imported for its effect: outside a browser, IronCalc's WebAssembly has to be handed to it.
import { readFileSync } from "node:fs";
import { initSync } from "@ironcalc/wasm";

initSync({ module: readFileSync("node_modules/@ironcalc/wasm/wasm_bg.wasm") });
