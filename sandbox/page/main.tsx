import loadIronCalc from "@ironcalc/wasm";
import { render } from "preact";
import { exampleWorkbook } from "../files/example";
import { loadManifest } from "../host/manifest";
import { readSetup } from "../host/setup";
import { App } from "./app";
import { Desk } from "./desk";
import { controls } from "./controls";

async function start(): Promise<ReturnType<typeof controls>> {
  const query = new URLSearchParams(location.search);
  const setup = readSetup(query);
  const [manifest] = await Promise.all([
    loadManifest(setup.manifest),
    loadIronCalc({ module_or_path: "ironcalc.wasm" }),
  ]);
  const desk = new Desk(manifest, setup);
  Object.assign(window, { createExternal: () => desk.addin.external(), redraw: desk.changed });
  desk.onChange = () => render(<App desk={desk} />, document.body);
  desk.onChange();
  if (!query.has("empty")) {
    desk.open(exampleWorkbook());
    desk.addin.showPane(true);
  }
  return controls(desk);
}

const started = start();
started.catch((error) => (document.body.textContent = `The sandbox could not start. ${error.message}`));
Object.assign(window, { controls: started });
