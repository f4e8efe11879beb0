import type { BookName } from "../../src/xlsx-writer/book";
import type { Workbook } from "../workbook/workbook";
import { all, type Element, isOn } from "./package";

export function bookNames({ names, sheets }: Workbook): BookName[] {
  return names.all.map(({ name, formula, scope, visible, comment }) => ({
    name,
    formula,
    sheet: scope && sheets.indexOf(scope),
    hidden: !visible,
    comment,
  }));
}

/** Excel's own names, for printing, filters and newer functions, are passed over. */
export function openNames(book: Element, workbook: Workbook): void {
  const sheets = all(book, "sheet").map((sheet) => workbook.findSheet(sheet.getAttribute("name")!));
  for (const element of all(book, "definedName")) {
    const [name, index] = [element.getAttribute("name")!, element.getAttribute("localSheetId")];
    const scope = index === null ? undefined : sheets[Number(index)];
    if (name.startsWith("_xl") || (index !== null && !scope)) continue;
    workbook.names.all.push({
      id: crypto.randomUUID(),
      name,
      formula: `=${element.textContent}`,
      scope,
      visible: !isOn(element, "hidden"),
      comment: element.getAttribute("comment") ?? "",
    });
  }
}
