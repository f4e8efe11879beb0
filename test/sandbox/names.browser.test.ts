// Defined names, through Microsoft's own Office.js.
import { expect, test } from "vitest";
import { PAPER_TABLE, useExcel } from "../browser/harness";

const openExcel = useExcel({ cells: PAPER_TABLE });

const look = (excel, name) =>
  excel.run(async (context, name) => {
    const item = context.workbook.names.getItemOrNullObject(name).load(["formula", "type", "visible"]);
    await context.sync();
    if (item.isNullObject) return null;
    const range = item.getRangeOrNullObject().load("address");
    await context.sync();
    return [item.formula, item.type, item.visible, range.isNullObject ? null : range.address];
  }, name);

test("a name follows its cells and its sheet, until they are deleted", async () => {
  const excel = await openExcel();
  await excel.run(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    context.workbook.names.add("Jobs", sheet.getRange("A1:D6")).visible = false;
    context.workbook.names.add("First", "=$A$2:$D$2");
    await context.sync();
  });
  expect(await look(excel, "JOBS")).toEqual(["=Sheet1!$A$1:$D$6", "Range", false, "Sheet1!A1:D6"]);
  expect(await look(excel, "Other")).toBe(null);

  await excel.deleteRows("2:2");
  await excel.insertRows("1:2");
  await excel.insertColumns("B:C");
  await excel.deleteColumns("F:F");
  await excel.renameSheet("Sheet1", "Week 2");
  expect(await look(excel, "Jobs")).toEqual(["='Week 2'!$A$3:$E$7", "Range", false, "'Week 2'!A3:E7"]);
  expect(await excel.values("A4:E4")).toEqual([[2, "", "", 57, 156]]);
  expect(await look(excel, "First")).toEqual(["='Week 2'!#REF!", "Error", true, null]);

  await excel.addSheet("Other");
  await excel.deleteSheet("Week 2");
  expect(await look(excel, "Jobs")).toEqual(["=#REF!$A$3:$E$7", "Error", false, null]);
});

test("a sheet has names of its own, and a name can be changed and deleted", async () => {
  const excel = await openExcel();
  await excel.addTable("A1:D6");
  await excel.addName("Jobs", "=Sheet1!$A$1");
  for (const name of ["Jobs", "Old", "Older"]) await excel.addName(name, "=$B$2", "Sheet1");
  const listed = await excel.run(async (context) => {
    const { names, worksheets } = context.workbook;
    const lists = [names, worksheets.getActiveWorksheet().names].map((list) =>
      list.load("items/name,items/scope"),
    );
    await context.sync();
    for (const item of lists[1].items.slice(1)) item.delete();
    lists[0].items[0].formula = "=Table1[#All]";
    await context.sync();
    return lists.map(({ items }) => items.map(({ name, scope }) => `${name} ${scope}`));
  });
  expect(listed).toEqual([["Jobs Workbook"], ["Jobs Worksheet", "Old Worksheet", "Older Worksheet"]]);
  expect(await excel.names()).toEqual([
    { name: "Jobs", formula: "=Table1[#All]", visible: true },
    { name: "Jobs", formula: "=Sheet1!$B$2", sheet: "Sheet1", visible: true },
  ]);
  await excel.setCells("A7", [[6, 1, 2, 3]]);
  expect((await look(excel, "Jobs")).at(-1)).toBe("Sheet1!A1:D7");

  const refusal = (name) =>
    excel.run((context, name) => {
      context.workbook.names.add(name, "=1");
      return context.sync().catch(({ code }) => code);
    }, name);
  for (const name of ["jobs", "Table1"]) expect(await refusal(name)).toBe("ItemAlreadyExists");
  for (const name of ["My jobs", "AB12", "R", "1st"]) expect(await refusal(name)).toBe("InvalidArgument");
});
