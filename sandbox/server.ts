import { readFile } from "node:fs/promises";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { build } from "esbuild";

export interface Site {
  /** The built add-in. */
  folder: string;
  /** Where its manifest says that it is: "/", or a sub-path such as "/tools/flowshop/". */
  path: string;
  /** The page listens for `reload`. */
  live?: boolean;
}

export interface Sandbox {
  /** The address of the grid page. */
  url: string;
  /** Bundles the grid page anew, and has the open pages of a live site load again. */
  reload(): Promise<void>;
  close(): Promise<void>;
}

const PAGE = path.join(import.meta.dirname, "page");
const MODULES = path.join(import.meta.dirname, "../node_modules");
const OFFICE_JS_TAG = /<script[^>]*\/office\.js\b[^>]*>/g;
/** Office.js must never load without its host: it would try to reach Microsoft's telemetry. */
const LOCAL_TAGS = '<script src="/sandbox/external.js"></script><script src="/office-js/office.js">';
const EXTERNAL_JS =
  'if (parent.createExternal) window.external = parent.createExternal(); else { stop(); location.replace("/sandbox/"); }';

const RELOADS = "/sandbox/reloads";
const RELOAD_TAG = `<script>new EventSource("${RELOADS}").onmessage = () => location.reload();</script>`;
const USUAL_PORT = 3100;

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

let bundle: Promise<Map<string, Uint8Array>> | undefined;

/** Serves the grid page, Microsoft's library and the built add-in, to this computer alone. Port 0 is any free one. */
export async function serveSandbox(site: Site, port = 0): Promise<Sandbox> {
  let scripts = await (bundle ??= bundlePage());
  const listeners = new Set<ServerResponse>();

  async function content(address: string): Promise<string | Uint8Array> {
    const [, top, rest] = /^\/([^/]*)\/?(.*)$/.exec(address)!;
    if (top === "office-js") return readWithin(path.join(MODULES, "@microsoft/office-js/dist"), rest);
    if (address === "/sandbox/external.js") return EXTERNAL_JS;
    if (address === "/sandbox/ironcalc.wasm")
      return readFile(path.join(MODULES, "@ironcalc/wasm/wasm_bg.wasm"));
    if (address === "/sandbox/index.html" && site.live) return `${await readWithin(PAGE, rest)}${RELOAD_TAG}`;
    if (top === "sandbox") return scripts.get(rest) ?? readWithin(PAGE, rest);
    if (!address.startsWith(site.path)) throw new Error("Outside the site.");
    const file = await readWithin(site.folder, address.slice(site.path.length));
    // The one change to the add-in: its library comes from here. Its content security policy stays as it is.
    return address.endsWith(".html") ? file.toString().replace(OFFICE_JS_TAG, LOCAL_TAGS) : file;
  }

  const server = createServer(async (request, response) => {
    if (site.live && request.url === RELOADS) {
      listeners.add(response.on("close", () => listeners.delete(response)));
      return response.writeHead(200, { "Content-Type": "text/event-stream" }).flushHeaders();
    }
    try {
      const address = addressOf(request);
      const body = await content(address);
      response
        .writeHead(200, { "Content-Type": TYPES[path.extname(address)] ?? "application/octet-stream" })
        .end(body);
    } catch {
      if (request.url === "/") response.writeHead(302, { Location: "/sandbox/" }).end();
      else response.writeHead(404).end("Not found");
    }
  });
  await new Promise<void>((resolve, reject) =>
    server.once("error", reject).listen(port, "127.0.0.1", resolve),
  );
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/sandbox/`,
    async reload() {
      scripts = await bundlePage();
      for (const listener of listeners) listener.write("data: reload\n\n");
    },
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

/** At the port that a bookmark has, or else at any free one. */
export function serveAtUsualPort(site: Site): Promise<Sandbox> {
  return serveSandbox(site, USUAL_PORT).catch((error: NodeJS.ErrnoException) => {
    if (error.code !== "EADDRINUSE") throw error;
    return serveSandbox(site);
  });
}

function addressOf(request: IncomingMessage): string {
  return decodeURIComponent(new URL(request.url!, "http://127.0.0.1").pathname).replace(/\/$/, "/index.html");
}

async function readWithin(folder: string, name: string): Promise<Buffer> {
  const file = path.resolve(folder, name);
  if (!file.startsWith(path.resolve(folder) + path.sep)) throw new Error("Outside the folder.");
  return readFile(file);
}

/** Bundled as it is served, so that no part of the sandbox is ever in the build. */
async function bundlePage(): Promise<Map<string, Uint8Array>> {
  const { outputFiles } = await build({
    entryPoints: [path.join(PAGE, "main.tsx")],
    outdir: PAGE,
    bundle: true,
    splitting: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return new Map(outputFiles.map((file) => [path.basename(file.path), file.contents]));
}
