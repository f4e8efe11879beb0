import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { afterAll, expect, test } from "vitest";
import { serveSandbox } from "../../sandbox/server";

const POLICY = `<meta http-equiv=Content-Security-Policy content="script-src 'self' https://appsforoffice.microsoft.com">`;
const root = mkdtempSync(path.join(tmpdir(), "flowshop-"));
const folder = path.join(root, "site");
mkdirSync(folder);
writeFileSync(path.join(root, "beside.txt"), "not part of the site");
writeFileSync(
  path.join(folder, "page.html"),
  `${POLICY}<script src=https://appsforoffice.microsoft.com/lib/1/hosted/office.js></script>`,
);
const sandbox = await serveSandbox({ folder, path: "/tools/" });
const get = (address) => fetch(new URL(address, sandbox.url));

afterAll(async () => {
  await sandbox.close();
  rmSync(root, { recursive: true });
});

test("the add-in's page keeps its policy, and gets its host before Office.js", async () => {
  expect(await (await get("/tools/page.html")).text()).toBe(
    `${POLICY}<script src="/sandbox/external.js"></script><script src="/office-js/office.js"></script>`,
  );
});

test("the bare address leads to the grid page", async () => {
  expect((await get("/")).url).toBe(sandbox.url);
});

test.each(["/page.html", "/tools/missing.js", "/tools/..%2Fbeside.txt", "/tools/%"])(
  "%s is not found",
  async (address) => {
    expect((await get(address)).status).toBe(404);
  },
);
