import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { downloadFrom, withEarlierFiles } from "../../src/cli/site-history";

const script = (version) => `12.${String(version).repeat(20)}.js`;
const build = (version) =>
  new Map(["taskpane.html", script(version)].map((name) => [name, Buffer.from(`${version}`)]));

/** A host that replaces the whole folder, as GitHub Pages does. */
async function startHost() {
  const host = { files: new Map(), status: undefined };
  const server = createServer(({ url }, response) => {
    const file = host.files.get(url.slice(1));
    response.writeHead(host.status ?? (file ? 200 : 404)).end(file);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  const download = downloadFrom(`http://127.0.0.1:${server.address().port}/`);
  async function publish(version, day) {
    host.files = await withEarlierFiles(build(version), download, new Date(day));
    return [...host.files.keys()].filter((name) => name.endsWith(".js")).sort();
  }
  return { host, publish };
}

test("a version's scripts stay for 90 days from when it is replaced, however long it was current", async () => {
  const { host, publish } = await startHost();
  expect(await publish(1, "2026-01-01")).toEqual([script(1)]);
  expect(await publish(2, "2027-01-01")).toEqual([1, 2].map(script));
  expect([script(1), "taskpane.html"].map((name) => String(host.files.get(name)))).toEqual(["1", "2"]);
  // 30 + 28 + 31 = 89 days later, and then 90.
  expect(await publish(3, "2027-03-31")).toEqual([1, 2, 3].map(script));
  expect(await publish(3, "2027-04-01")).toEqual([2, 3].map(script));
});

test("a site that fails, or has another list, stops the update", async () => {
  const { host, publish } = await startHost();
  host.status = 503;
  await expect(publish(1, "2027-01-01")).rejects.toThrow(/files\.json could not be fetched \(status 503\)/);
  Object.assign(host, { status: undefined, files: new Map([["files.json", "<html>"]]) });
  await expect(publish(1, "2027-01-01")).rejects.toThrow(/not Flowshop's list/);
});

test("only scripts and styles beside the page are taken from the list", async () => {
  const { host, publish } = await startHost();
  const names = [`sub/${script(7)}`, "notes.js"];
  host.files = new Map(names.map((name) => [name, "x"]));
  host.files.set("files.json", JSON.stringify({ current: [...names, script(8)], replaced: {} }));
  expect(await publish(1, "2027-01-01")).toEqual([script(1)]);
});
