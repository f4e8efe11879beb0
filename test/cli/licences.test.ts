import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { DIST } from "../dist";
import { inFolder } from "./command";

const licenceOf = (name) => readFileSync(join("node_modules", name, "LICENSE"), "utf8").trim();

function expectNotices(folder, packages) {
  const notices = readFileSync(join(folder, "licences.txt"), "utf8");
  for (const name of packages) expect(notices, name).toContain(licenceOf(name));
  expect(notices).not.toMatch(/^(vitest|exceljs|@microsoft\/office-js) /m);
}

test("a site has the licences of the code that the add-in bundles, and of no other", async () => {
  const { folder, run } = inFolder();
  await run("site", "https://example.com/", "--out", "site");
  expectNotices(join(folder, "site"), ["preact", "comlink", "d3-array", "@microsoft/office-js-helpers"]);
});

test("the command has those of its own", () => {
  expectNotices(join(DIST, "cli"), ["papaparse", "fflate", "comlink"]);
});
