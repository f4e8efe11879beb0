import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { generateCertificates } from "office-addin-dev-certs";
import { expect, test } from "vitest";
import { inFolder } from "./command";

const addressesIn = (manifest) =>
  [...manifest.matchAll(/DefaultValue="(https:[^"]+)"/g)].map((match) => match[1]);

test("a site's manifest names its own files, and its scripts and styles carry hashes", async () => {
  const { folder, run } = inFolder();
  expect((await run("site", "https://example.com/r&d/$&")).code).toBe(0);
  const site = join(folder, "flowshop-site");
  const addresses = addressesIn(readFileSync(join(site, "manifest.xml"), "utf8"));
  const base = "https://example.com/r&#38;d/$&#38;/";
  expect(addresses).toContain(`${base}taskpane.html`);
  expect(addresses.filter((address) => !existsSync(join(site, address.replace(base, ""))))).toEqual([]);
  expect(readdirSync(site).filter((name) => !/\.[0-9a-f]{16,}\./.test(name))).toEqual([
    "assets",
    "functions.json",
    "index.html",
    "manifest.xml",
    "taskpane.html",
  ]);
});

test("an update keeps the files of the version before, and another folder is left alone", async () => {
  const { folder, run } = inFolder({ "index.html": "mine" });
  await run("site", "https://example.com/", "--out", "site");
  writeFileSync(join(folder, "site/old.js"), "");
  expect((await run("site", "https://example.com/", "--out", "site")).code).toBe(0);
  expect(existsSync(join(folder, "site/old.js"))).toBe(true);

  expect((await run("site", "https://example.com/", "--out", ".")).stderr).toMatch(/not a Flowshop site/);
  expect(readFileSync(join(folder, "index.html"), "utf8")).toBe("mine");
});

test.each([
  "http://example.com/",
  "example.com",
  "https://example.com/?a=1",
  "https://example.com/index.html",
])("%s is no address for a site", async (address) => {
  const { folder, run } = inFolder();
  expect(await run("site", address)).toMatchObject({ code: 2, stderr: expect.stringContaining("https://") });
  expect(readdirSync(folder)).toEqual([]);
});

test("serve answers over HTTPS with every file of its manifest, and with nothing else", async () => {
  const { folder, start, run } = inFolder();
  await generateCertificates(
    ...["ca.crt", "localhost.crt", "localhost.key"].map((name) => join(folder, name)),
  );
  const args = ["serve", "--cert", "localhost.crt", "--key", "localhost.key", "--port"];
  const { output } = start([...args, "0"]);
  await expect.poll(() => output.stdout, { timeout: 50_000 }).toContain("Upload My Add-in");
  const [base, port] = /https:\/\/localhost:(\d+)\//.exec(output.stdout);
  const ca = readFileSync(join(folder, "ca.crt"));
  const fetchPath = (path) =>
    new Promise((resolve, reject) =>
      get({ host: "localhost", port, path, ca, agent: false }, resolve).on("error", reject),
    );

  const addresses = addressesIn(await text(await fetchPath("/manifest.xml")));
  expect(addresses).toContain(`${base}functions.json`);
  for (const address of [base, `${base}taskpane.html?_host_Info=Excel`, ...addresses]) {
    const { statusCode, headers } = (await fetchPath(address.replace(base, "/"))).resume();
    expect([address, statusCode, headers["access-control-allow-origin"]]).toEqual([address, 200, "*"]);
  }
  expect((await fetchPath("/../cli/flowshop.mjs")).resume().statusCode).toBe(404);
  expect(await run(...args, port)).toMatchObject({ code: 2, stderr: expect.stringContaining("it is taken") });
});
