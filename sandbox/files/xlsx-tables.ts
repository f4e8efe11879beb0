import { escaped, insert } from "../../src/xlsx-writer/parts";
import { toAddress, toArea } from "../workbook/area";
import { newId, type Sheet, type Table } from "../workbook/sheet";
import type { Workbook } from "../workbook/workbook";
import { addPart, linked, type Parts, RELATIONSHIPS, rootOf, UID, UID_NAMESPACE } from "./package";

const SCHEMAS = "http://schemas.openxmlformats.org";

export function saveTables(parts: Parts, path: string, workbook: Workbook, sheet: Sheet): void {
  const links = sheet.tables.map((table) => {
    const number = workbook.sheets.flatMap(({ tables }) => tables).indexOf(table) + 1;
    const id = addPart(parts, path, {
      path: `xl/tables/table${number}.xml`,
      contentType: "application/vnd.openxmlformats-officedocument.spreadsheetml.table+xml",
      linkType: `${RELATIONSHIPS}/table`,
      xml: tableXml(table, number, workbook.texts(sheet, { ...table.area, rows: 1 })[0]),
    });
    return `<tablePart r:id="${id}"/>`;
  });
  if (links.length > 0)
    insert(parts, path, "</worksheet>", `<tableParts count="${links.length}">${links.join("")}</tableParts>`);
}

function tableXml({ id, name, area, showTotals }: Table, number: number, headers: string[]): string {
  const columns = headers.map((header, i) => {
    // Each column needs a name of its own.
    const unique = header && headers.indexOf(header) === i ? header : `${header || "Column"}${i + 1}`;
    return `<tableColumn id="${i + 1}" name="${escaped(unique)}"/>`;
  });
  return `<table xmlns="${SCHEMAS}/spreadsheetml/2006/main" xmlns:mc="${SCHEMAS}/markup-compatibility/2006" ${UID_NAMESPACE}
    mc:Ignorable="xr" ${UID}="${escaped(id)}" id="${number}" name="${escaped(name)}" displayName="${escaped(name)}"
    ref="${toAddress(area)}" totalsRowCount="${Number(showTotals)}"><tableColumns count="${columns.length}">${columns.join("")}</tableColumns></table>`;
}

export function openTables(parts: Parts, path: string): Table[] {
  return [...linked(parts, path, "table").values()].map((part) => {
    const table = rootOf(parts, part);
    return {
      id: table.getAttribute(UID) ?? newId(),
      name: table.getAttribute("displayName")!,
      area: toArea(table.getAttribute("ref")!),
      showTotals: Number(table.getAttribute("totalsRowCount")) > 0,
    };
  });
}
