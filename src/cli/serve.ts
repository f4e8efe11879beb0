import { once } from "node:events";
import { readFileSync } from "node:fs";
import type { RequestListener } from "node:http";
import { createServer, type Server } from "node:https";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { InputError } from "../library/input-error";
import { parseCommandLine, wholeNumber } from "./arguments";
import { fileRefusal } from "./file-refusal";
import { print } from "./output";
import { siteFiles } from "./site";

const TYPES: Record<string, string> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".png": "image/png",
};

export async function serveCommand(args: string[]): Promise<void> {
  const line = parseCommandLine(args, ["port", "cert", "key"]);
  if (line.positionals.length > 0)
    throw new InputError(`flowshop serve does not take "${line.positionals[0]}".`);
  const port = wholeNumber(line, "port", 0, 65_535) ?? 3000;
  const server = await secureServer(line.get("cert"), line.get("key"));
  try {
    await once(server.listen(port, "127.0.0.1"), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    throw new InputError(
      `Port ${port} cannot be used (${code === "EADDRINUSE" ? "it is taken" : message}). Try another with --port.`,
    );
  }
  const address = `https://localhost:${(server.address() as AddressInfo).port}/`;
  try {
    server.on("request", respond(siteFiles(address)));
    await print(instructions(address));
  } catch (error) {
    server.close();
    throw error;
  }
}

function instructions(address: string): string {
  return `Flowshop is served at ${address} to this computer alone. Ctrl-C stops it.

To load it in Excel, save ${address}manifest.xml, then:
  on the web   Home > Add-ins > More Settings > Upload My Add-in
  on a Mac     put it in ~/Library/Containers/com.microsoft.Excel/Data/Documents/wef and restart Excel
  on Windows   put it in a shared folder that Excel trusts: ${address} has the steps`;
}

async function secureServer(certificate?: string, key?: string): Promise<Server> {
  if (!certificate !== !key) throw new InputError("Give both --cert and --key, or neither.");
  try {
    if (certificate && key) return createServer({ cert: read(certificate), key: read(key) });
    await print("Checking the certificate for localhost. Installing it may ask for your password.");
    const { getHttpsServerOptions } = await import("office-addin-dev-certs");
    return createServer(await getHttpsServerOptions());
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError([
      `There is no usable certificate for localhost: ${(error as Error).message}`,
      "Give one that this computer trusts with --cert and --key.",
    ]);
  }
}

function read(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw fileRefusal(path, error);
  }
}

/** Answers from memory, so that no request can reach any other file. */
function respond(files: Map<string, Buffer>): RequestListener {
  return (request, response) => {
    const path = request.url!.split("?")[0].slice(1) || "index.html";
    const content = files.get(path);
    if (!content) return void response.writeHead(404).end("Not found");
    response.writeHead(200, {
      "Content-Type": TYPES[extname(path)] ?? "application/octet-stream",
      "Cache-Control": "no-cache",
      "X-Content-Type-Options": "nosniff",
      // Excel on the web fetches functions.json from its own page.
      "Access-Control-Allow-Origin": "*",
    });
    response.end(content);
  };
}
