import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { get } from "node:https";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { generateCertificates } from "office-addin-dev-certs";
import { expect, test } from "vitest";
import { versionAt } from "../../src/cli/site";
import { inFolder } from "./command";

const addressesIn = (manifest) =>
  [...manifest.matchAll(/(?:DefaultValue|Url)="(https:[^"]+)"/g)].map((match) => match[1]);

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
    "files.json",
    "functions.json",
    "help",
    "index.html",
    "licences.txt",
    "manifest.xml",
    "taskpane.html",
  ]);
});

test("the help links lead into the site, and so does every link of its pages", async () => {
  const { folder, run } = inFolder();
  await run("site", "https://example.com/plan/", "--out", "plan");
  const read = (url) => readFileSync(join(folder, url.pathname.replace(/\/$/, "/index.html")), "utf8");
  const base = new URL("https://example.com/plan/");
  const { functions } = JSON.parse(read(new URL("functions.json", base)));
  const links = new Set([base.href, ...functions.map(({ helpUrl }) => helpUrl)]);
  for (const link of links) {
    const url = new URL(link);
    expect(url.origin).toBe(base.origin);
    const page = read(url);
    if (url.hash) expect(page.includes(` id="${url.hash.slice(1)}"`), link).toBe(true);
    for (const [, target] of page.matchAll(/ (?:href|src)="(?!https:)(.*?)"/g))
      links.add(new URL(target, url).href);
  }
  expect(links).toContain(`${base}help/tables.html`);
});

test("the manifest's version rises with the time at which the site is made", async () => {
  const times = ["2026-12-31T23:59Z", "2027-01-04T08:30Z", "2027-01-04T10:00Z", "2027-10-01T00:00Z"];
  expect(times.map((time) => versionAt(new Date(time)))).toEqual([
    "1.2026.1231.2359",
    "1.2027.104.830",
    "1.2027.104.1000",
    "1.2027.1001.0",
  ]);
  const { folder, run } = inFolder();
  await run("site", "https://example.com/");
  expect(readFileSync(join(folder, "flowshop-site/manifest.xml"), "utf8")).toMatch(
    /<Version>1\.20\d\d\.\d+\.\d+</,
  );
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
