// Flowshop itself, each solve in a process of its own, so that its peak memory can be read.
import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import path from "node:path";
import { serialize } from "node:v8";
import { launchBrowser } from "../../scripts/browser.js";
import type { Run } from "../entries/measure";
import type { Outcome, Solver } from "./solver";

export type Settings = Omit<Run, "shop">;

/** What entries/browser.ts adds to the page. */
interface Page {
  measure: (run: Run) => Promise<Outcome>;
}

const BUILT = path.join(import.meta.dirname, "../../build/bench");

/** A browser that has just been launched keeps the cores busy for a while. */
const BROWSER_START_MS = 2000;

export function flowshop(settings: Settings, host: "Node" | "Chromium"): Solver {
  const { seconds, threads, vectors, stopAfter } = settings;
  const details = [host, `${seconds} s`, threads && `${threads} thread${threads > 1 ? "s" : ""}`];
  details.push(vectors === false ? "no vectors" : "", stopAfter ? `Stop at ${stopAfter} s` : "");
  return {
    name: `Flowshop (${details.filter(Boolean).join(", ")})`,
    solve: async ({ shop }) => (host === "Node" ? inNode : inChromium)({ ...settings, shop }),
  };
}

function inNode(run: Run): Outcome {
  // JSON would lose a count without limit.
  const input = serialize(run);
  return JSON.parse(
    execFileSync(process.execPath, [path.join(BUILT, "node/main.mjs")], { input, encoding: "utf8" }),
  );
}

async function inChromium(run: Run): Promise<Outcome> {
  const server = createServer(({ url = "" }, response) => {
    const isScript = url.endsWith(".js");
    response.setHeader("Content-Type", isScript ? "text/javascript" : "text/html");
    response.end(
      isScript
        ? readFileSync(path.join(BUILT, "browser", path.basename(url)))
        : '<script src="main.js"></script>',
    );
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const browser = await launchBrowser();
  try {
    const page = await browser.newPage();
    await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
    await page.waitForTimeout(BROWSER_START_MS);
    const outcome = await page.evaluate((given) => (globalThis as unknown as Page).measure(given), run);
    const session = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const peaks = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakMegabytes(id));
    return { ...outcome, peakMegabytes: Math.max(...peaks) || undefined };
  } finally {
    await browser.close();
    server.close();
  }
}

/** Only Linux tells this of another process; elsewhere it is 0. */
function peakMegabytes(processId: number): number {
  const file = `/proc/${processId}/status`;
  return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1]) / 1024 : 0;
}
