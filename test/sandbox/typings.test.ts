// The add-in is checked against Microsoft's typings by the compiler. This checks the stand-in against them.
import { readFileSync } from "node:fs";
import ts from "typescript";
import { expect, test } from "vitest";
import { ApiObject } from "../../sandbox/api/object";
import { workbookApi } from "../../sandbox/api/workbook";
import { toArea } from "../../sandbox/workbook/area";
import { Workbook } from "../../sandbox/workbook/workbook";

const typings = ts.createSourceFile(
  "office.d.ts",
  readFileSync("node_modules/@types/office-js/index.d.ts", "utf8"),
  ts.ScriptTarget.Latest,
  true,
);
const classes = new Map(
  typings.statements
    .filter((statement) => ts.isModuleDeclaration(statement) && statement.name.text === "Excel")
    .flatMap((namespace) => namespace.body.statements.filter(ts.isClassDeclaration))
    .map((declaration) => [declaration.name.text, declaration]),
);

/** One object of every type that the stand-in has. */
function everyObject() {
  const workbook = new Workbook();
  workbook.write(workbook.active, toArea("A1"), [
    [null, "A"],
    ["Job", 1],
  ]);
  workbook.active.tables.push({ id: "1", name: "Table1", area: toArea("A1:B2"), showTotals: false });
  const root = workbookApi(workbook, new Set());
  const sheet = root.members.worksheets.members.getActiveWorksheet().members;
  const range = sheet.getRange("A1:B2");
  const found = new Map();
  const visit = (object) => {
    if (!(object instanceof ApiObject) || found.has(object.type)) return;
    found.set(object.type, object);
    Object.values(object.members).flat().forEach(visit);
  };
  [
    sheet.charts.members.add("BarStacked", range, "Columns"),
    sheet.horizontalPageBreaks.members.add("A2"),
    range.members.format.members.borders.members.getItem("EdgeTop"),
    root.members.settings.members.add("key", "value"),
    root.members.names.members.add("Jobs", range),
    range.members.getVisibleView(),
    root.members.functions.members.date(2000, 1, 1),
    root.members.getSelectedRanges(),
    root,
  ].forEach(visit);
  return [...found];
}

test.each(everyObject())("%s has only Excel's members, each of the same kind", (type, { members }) => {
  for (const [name, { value, get, set }] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    // Office.js's own calls are not in the typings; it reaches a collection's items by getItemAt.
    if (name.startsWith("_") || name === "getItemAt") continue;
    const declared = classes.get(type).members.find((member) => member.name?.getText() === name);
    expect(declared, name).toBeDefined();
    expect(typeof value === "function", `${name} is a method`).toBe(ts.isMethodDeclaration(declared));
    if (set) expect(declared.getText(), `${name} can be set`).not.toMatch(/^readonly/);
    const given = value ?? get?.();
    if (given instanceof ApiObject) expect(declared.type.getText(), name).toBe(`Excel.${given.type}`);
    else if (
      given != null &&
      /^(string|number|boolean)$/.test(declared.type.getText()) &&
      ts.isPropertyDeclaration(declared)
    ) {
      expect(given, name).toBeTypeOf(declared.type.getText());
    }
  }
});
