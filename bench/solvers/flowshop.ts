// Flowshop itself, each solve in a process of its own, so that its peak memory can be read.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { launchBrowser } from "../../scripts/browser.js";
import type { Run } from "../entries/measure";
import type { Outcome, Solver } from "./solver";

export type Settings = Omit<Run, "shop">;

const BUILT = path.join(import.meta.dirname, "../../build/bench");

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
  const input = JSON.stringify(run);
  return JSON.parse(
    execFileSync(process.execPath, [path.join(BUILT, "node/main.mjs")], { input, encoding: "utf8" }),
  );
}

async function inChromium(run: Run): Promise<Outcome> {
  const browser = await launchBrowser();
  try {
    // The page and its files come from the build folder, with no server.
    const context = await browser.newContext();
    await context.route("**/*", (route) => {
      const file = path.basename(new URL(route.request().url()).pathname);
      if (file.endsWith(".js")) return route.fulfill({ path: path.join(BUILT, "browser", file) });
      return route.fulfill({ contentType: "text/html", body: '<script src="main.js"></script>' });
    });
    const page = await context.newPage();
    await page.goto("http://localhost/");
    const outcome: Outcome = await page.evaluate(`measure(${JSON.stringify(run)})`);
    const session = await browser.newBrowserCDPSession();
    const { processInfo } = await session.send("SystemInfo.getProcessInfo");
    const peaks = processInfo.filter(({ type }) => type === "renderer").map(({ id }) => peakMegabytes(id));
    return { ...outcome, peakMegabytes: Math.max(...peaks) || undefined };
  } finally {
    await browser.close();
  }
}

/** Only Linux tells this of another process; elsewhere it is 0. */
function peakMegabytes(processId: number): number {
  const file = `/proc/${processId}/status`;
  return existsSync(file) ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync(file, "utf8"))?.[1]) / 1024 : 0;
}
