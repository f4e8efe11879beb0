import { buildSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchBrowser } from "../../scripts/browser.js";
import { consumer, LONGER } from "./consumer";

test("a bundle solves in a worker that then ends, under the policy that the manual names", async () => {
  const contents = 'import { solve } from "flowshop"; window.solve = solve;';
  const [bundle] = buildSync({
    stdin: { contents, resolveDir: consumer().folder },
    bundle: true,
    write: false,
  }).outputFiles;
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const headers = {
    "Content-Security-Policy": "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'; worker-src blob:",
  };
  // The test answers every request itself.
  await page.route(/^http/, (route) =>
    route.request().url().endsWith(".js")
      ? route.fulfill({ contentType: "text/javascript", body: bundle.text })
      : route.fulfill({ contentType: "text/html", headers, body: '<script src="main.js"></script>' }),
  );
  await page.goto("http://shop.test/");
  const started = page.waitForEvent("worker");
  expect(await page.evaluate((rows) => window.solve(rows), LONGER)).toMatchObject({
    value: 816,
    status: "optimal",
    notes: [],
  });
  await started;
  await expect.poll(() => page.workers()).toEqual([]);
});
