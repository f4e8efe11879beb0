import loadIronCalc from "@ironcalc/wasm";
import { render } from "preact";
import { exampleWorkbook } from "../files/example";
import { loadManifest } from "../host/manifest";
import { readSetup } from "../host/setup";
import { App } from "./app";
import { Bench } from "./bench";
import { controls } from "./controls";

async function start(): Promise<ReturnType<typeof controls>> {
  const query = new URLSearchParams(location.search);
  const setup = readSetup(query);
  const [manifest] = await Promise.all([
    loadManifest(setup.manifest),
    loadIronCalc({ module_or_path: "ironcalc.wasm" }),
  ]);
  const bench = new Bench(manifest, setup);
  Object.assign(window, { createExternal: () => bench.addin.external(), redraw: bench.changed });
  bench.onChange = () => render(<App bench={bench} />, document.body);
  bench.onChange();
  if (!query.has("empty")) {
    bench.open(exampleWorkbook());
    bench.addin.showPane(true);
  }
  return controls(bench);
}

const started = start();
started.catch((error) => (document.body.textContent = `The sandbox could not start. ${error.message}`));
Object.assign(window, { controls: started });
