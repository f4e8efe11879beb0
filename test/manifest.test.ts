// What Excel checks before it loads an add-in. The addresses are looked up in the build.
import { existsSync, readFileSync } from "node:fs";
import path from "node:path";
import { DOMParser } from "@xmldom/xmldom";
import { expect, test } from "vitest";
import { GOALS } from "../src/shop/figures";
import { DIST } from "./dist";

const BASE = "https://localhost:3000/";
const text = readFileSync("manifest.xml", "utf8");
const manifest = new DOMParser({ onError: (_, message) => expect.fail(message) }).parseFromString(
  text,
  "text/xml",
);
const all = (name, within = manifest) => [...within.getElementsByTagNameNS("*", name)];
const one = (name, within) => all(name, within)[0];
const children = (element) => [...element.childNodes].filter((node) => node.nodeType === node.ELEMENT_NODE);
const value = (element) => element.getAttribute("DefaultValue");
const resources = children(one("Resources")).flatMap(children);
const resource = (user) => resources.find((other) => other.getAttribute("id") === user.getAttribute("resid"));
const users = all("*").filter((element) => element.hasAttribute("resid"));
const built = (address) => path.join(DIST, "addin", address.slice(BASE.length));

/** From Microsoft's page on the order of manifest elements. A ? may be left out, and a + may be repeated. */
const ORDER = {
  OfficeApp:
    "Id AlternateID? Version ProviderName DefaultLocale DisplayName Description IconUrl? HighResolutionIconUrl? SupportUrl AppDomains? Hosts Requirements? DefaultSettings Permissions VersionOverrides ExtendedOverrides",
  VersionOverrides: "Description? Requirements? Hosts Resources",
  "Host Workbook": "Runtimes AllFormFactors DesktopFormFactor",
  "ExtensionPoint CustomFunctions": "Script Page Metadata Namespace",
  DesktopFormFactor: "GetStarted FunctionFile ExtensionPoint+",
  GetStarted: "Title Description LearnMoreUrl",
  OfficeMenu: "Control",
  Group: "Label Icon Control+",
  "Control Button": "Label Supertip Icon Action",
  Supertip: "Title Description",
  "Action ExecuteFunction": "FunctionName",
  // With a TaskpaneId the pane would not be the shared runtime's.
  "Action ShowTaskpane": "SourceLocation Title?",
  Resources: "Images Urls ShortStrings LongStrings",
};

test.each(Object.entries(ORDER))("the children of %s are in Excel's order", (kind, order) => {
  const [name, type] = kind.split(" ");
  const parents = all(name).filter((element) => !type || element.getAttribute("xsi:type") === type);
  expect(parents).not.toHaveLength(0);
  const pattern = new RegExp(`^${order.replace(/(\w+)([?+]?) ?/g, "($1 )$2")}$`);
  for (const parent of parents)
    expect(
      children(parent)
        .map((child) => `${child.localName} `)
        .join(""),
    ).toMatch(pattern);
});

test("the id, the version and the permission have the form that Excel asks for", () => {
  expect(one("Id").textContent).toMatch(/^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/);
  expect(one("Version").textContent).toMatch(/^[1-9]\d{0,4}(\.\d{1,5}){3}$/);
  expect(one("Permissions").textContent).toBe("ReadWriteDocument");
});

test("ids are unique, every resource is used, and each use finds one of the right kind", () => {
  const ids = all("*").flatMap((element) => element.getAttribute("id") ?? []);
  expect(ids).toEqual([...new Set(ids)]);
  expect(new Set(users.map(resource))).toEqual(new Set(resources));
  const kinds = {
    Image: "Images",
    Label: "ShortStrings",
    Title: "ShortStrings",
    Namespace: "ShortStrings",
    Description: "LongStrings",
  };
  for (const user of users) {
    expect(resource(user).parentNode.localName, user.getAttribute("resid")).toBe(
      kinds[user.localName] ?? "Urls",
    );
    expect(user.getAttribute("resid").length).toBeLessThanOrEqual(32);
  }
});

test("no text is empty or too long", () => {
  const short = [one("DisplayName"), ...children(one("ShortStrings"))];
  const long = [one("Description"), ...children(one("LongStrings"))];
  for (const element of short) expect(value(element)).toMatch(/^.{1,125}$/);
  for (const element of long) expect(value(element)).toMatch(/^.{1,250}$/);
});

test("every address is HTTPS and in the build, as is the manifest itself", () => {
  const addresses = all("*")
    .map((element) => value(element) ?? element.getAttribute("Url"))
    .filter((address) => address?.includes("://"));
  expect(addresses).toContain(`${BASE}taskpane.html`);
  for (const address of addresses) {
    expect(address.slice(0, BASE.length)).toBe(BASE);
    expect(existsSync(built(address)), `${address} (run npm run build first)`).toBe(true);
  }
  expect(readFileSync(built(`${BASE}manifest.xml`), "utf8")).toBe(text);
});

test("every icon is a PNG of the size that it claims, and each button has the three sizes", () => {
  const icons = [
    [value(one("IconUrl")), 32],
    [value(one("HighResolutionIconUrl")), 64],
    ...all("Icon")
      .flatMap(children)
      .map((image) => [value(resource(image)), Number(image.getAttribute("size"))]),
  ];
  for (const [address, size] of icons) {
    const png = readFileSync(address.slice(BASE.length));
    expect([png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)], address).toEqual([
      "PNG",
      size,
      size,
    ]);
  }
  for (const icon of all("Icon"))
    expect(children(icon).map((image) => image.getAttribute("size"))).toEqual(["16", "32", "80"]);
});

test("the pane, the commands and the functions share one long-lived runtime", () => {
  const sets = all("Set").map((set) => `${set.getAttribute("Name")} ${set.getAttribute("MinVersion")}`);
  expect(sets).toEqual(["ExcelApi 1.9", "SharedRuntime 1.1"]);
  const runtime = one("Runtime");
  expect(runtime.getAttribute("lifetime")).toBe("long");
  const pages = [
    one("FunctionFile"),
    one("SourceLocation", one("Page")),
    ...all("Action").flatMap((action) => all("SourceLocation", action)),
  ];
  expect(pages.map((page) => page.getAttribute("resid"))).toEqual(
    Array(3).fill(runtime.getAttribute("resid")),
  );
  expect(value(one("SourceLocation", one("DefaultSettings")))).toBe(value(resource(runtime)));
});

const readJson = (address) => JSON.parse(readFileSync(built(address), "utf8"));
const readMetadata = () => readJson(value(resource(one("SourceLocation", one("Metadata")))));

test("the functions are FLOWSHOP's, and have help and a link to their own heading", () => {
  const { functions } = readMetadata();
  expect(value(resource(one("Namespace")))).toBe("FLOWSHOP");
  expect(functions.map(({ name }) => name).sort()).toEqual([
    "OPTIMAL",
    "ORDER",
    "SCHEDULE",
    "STEPS",
    "TOTAL",
  ]);
  for (const entry of functions.flatMap((one) => [one, ...one.parameters]))
    expect(entry.description, entry.name).toMatch(/\w/);
  for (const { name, helpUrl } of functions) {
    const [page, heading] = helpUrl.split("#");
    expect(readFileSync(built(page), "utf8")).toContain(`<h2 id="${heading}">${name}</h2>`);
  }
});

test("error cells come in as data types, without the second switch that crashes Excel 2021", () => {
  expect(Object.entries(readMetadata()).filter(([key]) => key.startsWith("allow"))).toEqual([
    ["allowCustomDataForDataTypeAny", true],
  ]);
});

test("each goal parameter is text whose help names the goals, since a custom enum misbehaves (office-js #6080)", () => {
  const metadata = readMetadata();
  expect(JSON.stringify(metadata)).not.toMatch(/"(enums|customEnumId)"/);
  const goals = metadata.functions.flatMap(({ parameters }) =>
    parameters.filter(({ name }) => name === "goal"),
  );
  expect(goals.map(({ type }) => type)).toEqual(["string", "string", "string", "string"]);
  for (const { description } of goals)
    for (const goal of Object.keys(GOALS)) expect(description).toContain(`"${goal}"`);
});

test("the shortcut has the form that Microsoft advises, and its button's tip names it", () => {
  const { actions, shortcuts } = readJson(one("ExtendedOverrides").getAttribute("Url"));
  expect(shortcuts).toEqual([
    { action: actions[0].id, key: { default: expect.stringMatching(/^Ctrl\+Shift\+Alt\+[A-Z]$/) } },
  ]);
  expect(text).toContain(`Shortcut: ${shortcuts[0].key.default}`);
});
