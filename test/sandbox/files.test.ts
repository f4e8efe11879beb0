import { readFileSync } from "node:fs";
import { read } from "@e965/xlsx";
import { DOMParser } from "@xmldom/xmldom";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { expect, test } from "vitest";
import { exampleWorkbook } from "../../sandbox/files/example";
import { openFile } from "../../sandbox/files/open";
import { saveXlsx } from "../../sandbox/files/save";
import { toArea } from "../../sandbox/workbook/area";
import { newChart } from "../../src/xlsx-writer/chart";
import { Workbook } from "../../sandbox/workbook/workbook";
import "./ironcalc";

function filled() {
  const workbook = new Workbook("Jo's & co", 1904);
  const sheet = workbook.active;
  workbook.write(sheet, toArea("A1"), [
    [null, "Saw", "Drill", "2027-01-04"],
    ["'007", 1.5, "=B2*2", "1:30"],
    ["'=1+1", true, "#N/A", "={1,2}"],
  ]);
  sheet.restyle(toArea("B1:C1"), (style) => ({ ...style, bold: true, fill: "#112233" }));
  sheet.columnWidths.set(0, 105);
  sheet.hiddenRows.add(1);
  sheet.hiddenColumns.add(2);
  sheet.merges.push(toArea("A5:B5"));
  sheet.frozen = { rows: 1, columns: 2 };
  sheet.charts.push({ ...newChart("<Gantt>", toArea("A1:C2")), categories: toArea("A2") });
  Object.assign(sheet.pageLayout, {
    printAreas: [toArea("A1:D3"), toArea("F2:G9")],
    titleRows: toArea("1:1"),
    breaks: [2],
  });
  sheet.tabColor = "#1B8A6B";
  sheet.selection = [toArea("B2")];
  const other = workbook.addSheet("Other");
  workbook.write(other, toArea("B2"), [
    ["Job", "Saw & <drill>"],
    ["Pump", 1],
    ["Total", 1],
  ]);
  workbook.addTable(sheet, toArea("A1:C3"));
  workbook.addTable(other, toArea("B2:C4"), true);
  Object.assign(workbook.names.add("Jobs", "='Jo''s & co'!$A$1:$C$3"), {
    visible: false,
    comment: '"Hall" A',
  });
  workbook.names.add("Jobs", "=Other!#REF!", other);
  workbook.settings.set("a <text>", '{"a":"Jo\'s & \\"co\\""}\n\t Łódź $& 🙂');
  workbook.settings.set("list", [1, { a: null }]);
  return workbook;
}

test("a saved workbook opens as it was", async () => {
  const saved = filled();
  const opened = await openFile(await saveXlsx(saved), "a.xlsx");
  const sheet = opened.active;
  expect([sheet.name, opened.datesFrom]).toEqual(["Jo's & co", 1904]);
  expect(opened.values(sheet, toArea("A1:E3"))).toEqual([
    [null, "Saw", "Drill", 44929, null],
    ["007", 1.5, 3, 0.0625, null],
    ["=1+1", true, { error: "#N/A" }, 1, 2],
  ]);
  expect([sheet.formula(1, 2), sheet.formula(2, 3)]).toEqual(["=B2*2", "={1,2}"]);
  expect(opened.texts(sheet, toArea("D2"))).toEqual([["1:30"]]);
  expect(sheet.style(0, 1)).toMatchObject({ bold: true, fill: "#112233" });
  expect(sheet.columnWidth(0)).toBe(105);
  for (const part of ["hiddenRows", "hiddenColumns", "merges", "frozen", "tabColor", "selection"])
    expect(sheet[part]).toEqual(saved.active[part]);
});

test("it has its settings, names, Tables, charts and the ids of its sheets again", async () => {
  const held = ({ settings, names, sheets }) => ({
    settings,
    names: names.all.map((name) => ({ ...name, id: null, scope: name.scope?.name })),
    sheets: sheets.map(({ id, tables, charts }) => [
      id,
      tables,
      charts.map((chart) => ({ ...chart, id: null })),
    ]),
  });
  const saved = filled();
  expect(held(await openFile(await saveXlsx(saved), "a.xlsx"))).toEqual(held(saved));
});

test("the settings are the properties of the manifest's add-in, and another's stay out of sight", async () => {
  const parts = unzipSync(await saveXlsx(filled()));
  const text = (path) => strFromU8(parts[path]);
  const [, id] = /<Id>(.*)<\/Id>/.exec(readFileSync("manifest.xml", "utf8"));
  const path = "xl/webextensions/webextension1.xml";
  expect(text("_rels/.rels")).toContain('Target="xl/webextensions/taskpanes.xml"');
  expect(text(path)).toContain(`<we:reference id="${id}"`);
  expect(text(path)).toContain('<we:property name="list" value="[1,{&quot;a&quot;:null}]"/>');
  parts[path] = strToU8(text(path).replace(id, "wa100000001"));
  expect((await openFile(zipSync(parts), "a.xlsx")).settings.size).toBe(0);
});

test("the chart and the print set-up are in the file, as well-formed XML", async () => {
  const bytes = await saveXlsx(filled());
  const parts = Object.entries(unzipSync(bytes)).filter(([name]) => !name.endsWith("/"));
  const parser = new DOMParser({ onError: (_, message) => expect.fail(message) });
  const all = (tag) =>
    parts.flatMap(([, part]) => [
      ...parser.parseFromString(strFromU8(part), "text/xml").getElementsByTagName(tag),
    ]);
  expect(all("c:f").map((formula) => formula.textContent.replace("'Jo''s & co'!", ""))).toEqual([
    "$B$1",
    "$A$2",
    "$B$2",
    "$C$1",
    "$A$2",
    "$C$2",
  ]);
  expect(all("brk").map((brk) => brk.getAttribute("id"))).toEqual(["2"]);
  // Excel refuses a sheet whose parts are out of the schema's order.
  expect([...all("worksheet")[0].childNodes].map((node) => node.nodeName).slice(-3)).toEqual([
    "rowBreaks",
    "drawing",
    "tableParts",
  ]);
  expect(read(bytes).Workbook.Names.map((name) => name.Ref)).toEqual([
    "'Jo''s & co'!$A$1:$D$3,'Jo''s & co'!$F$2:$G$9",
    "'Jo''s & co'!$1:$1",
    "'Jo''s & co'!$A$1:$C$3",
    "Other!#REF!",
  ]);
});

test("in a csv file, only what is the same number everywhere becomes one", async () => {
  const workbook = await openFile(strToU8("Job;A;B;C\n007;12;2.5;1.234\n=1+1;1,5;;1:30\n"), "a[1].csv");
  expect(workbook.active.name).toBe("a_1_");
  expect(workbook.values(workbook.active, toArea("A2:D3"))).toEqual([
    ["007", 12, 2.5, "1.234"],
    ["=1+1", "1,5", null, "1:30"],
  ]);
});

test("assets/example.xlsx holds the pane's examples (npm run build:example writes it anew)", async () => {
  const cells = (workbook) =>
    workbook.sheets.map((sheet) => [sheet.name, workbook.texts(sheet, sheet.usedArea(true))]);
  expect(cells(await openFile(readFileSync("assets/example.xlsx"), "example.xlsx"))).toEqual(
    cells(exampleWorkbook()),
  );
});
