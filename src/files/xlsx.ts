// SheetJS reads the cells. It is handed one sheet at a time, unpacked here within the limit on size.
import { read, type CellObject, type WorkBook, type WorkSheet } from "@e965/xlsx";
import { parseArea } from "../grid/address";
import type { Cell, Grid } from "../grid/grid";
import { damaged, openZip, type Zip } from "./unzip";
import { FileError, fileSheet, type FirstRows, type Workbook } from "./workbook";
import { withSerialDates } from "./xlsx-dates";
import { hiddenColumnsOf, surveyRows, withoutEmptyEnds, withoutEmptyRows } from "./xlsx-extent";
import { bareWorkbook, isTrue, linksOf, numberFormats, tags, xmlOf } from "./xlsx-parts";
import { cutAfter, type PlainNumbers, takePlainNumbers, withOwnTexts } from "./xlsx-shortcuts";

const ROW_START = /<(\w+:)?row[\s/>]/g;
/** Zip files that are no xlsx, each by a part that only it has. */
const OTHER_FILES: [part: RegExp, message: string][] = [
  [/^xl\/workbook\.bin$/, "This is a binary workbook (xlsb). Save it as xlsx."],
  [/^content\.xml$/, "This is an OpenDocument file, such as ods. Save it as xlsx."],
  [/^index(\/.*\.iwa|\.zip)$/, "This is a file of Apple's Numbers or Pages. Export it as xlsx."],
  [/^(word|ppt)\//, "This is a Word or PowerPoint file. Copy the table into a workbook."],
];

/** What all sheets of a workbook draw on. */
interface Common {
  zip: Zip;
  texts: string;
  numberFormats: string;
  from1904: boolean;
  /** The workbook asks to be calculated when it is opened. */
  uncalculated: boolean;
}

export function readXlsx(bytes: Uint8Array): Workbook {
  const zip = openZip(bytes);
  const path = workbookPath(zip);
  const outline = xmlOf(zip.unpack(path));
  const links = linksOf(zip, path);
  const listed = tags(outline, "sheet");
  const inView = listed[Number(tags(outline, "workbookView")[0]?.activeTab ?? 0)];
  const pathOf = ({ id }: Record<string, string>): string | undefined =>
    links.find((link) => link.id === id && link.type === "worksheet")?.path;
  const worksheets = listed.filter(pathOf);
  if (worksheets.length === 0) {
    throw links.some(({ type }) => type === "chartsheet")
      ? new FileError("The workbook has only charts, and no sheet of cells.")
      : damaged("it lists no sheets");
  }

  const partOfType = (type: string): string => {
    const paths = [links.find((link) => link.type === type)?.path, `xl/${type}.xml`];
    return xmlOf(paths.reduce<Uint8Array | undefined>((part, at) => part ?? zip.unpack(at ?? ""), undefined));
  };
  // The texts can be as large as a sheet, and every reading needs them.
  let common: Common | undefined;
  const commonParts = (): Common =>
    (common ??= {
      zip,
      texts: partOfType("sharedStrings"),
      numberFormats: numberFormats(partOfType("styles")),
      from1904: isTrue(tags(outline, "workbookPr")[0]?.date1904),
      uncalculated: isTrue(tags(outline, "calcPr")[0]?.fullCalcOnLoad),
    });
  const sheets = worksheets.map((sheet) =>
    fileSheet(
      sheet.name,
      (maxRows) => readSheet(commonParts(), sheet.name, pathOf(sheet)!, maxRows),
      sheet.state === "hidden" || sheet.state === "veryHidden",
    ),
  );
  return { sheets, active: Math.max(0, worksheets.indexOf(inView)) };
}

function workbookPath(zip: Zip): string {
  const other = OTHER_FILES.find(([part]) => zip.names.some((name) => part.test(name)));
  if (other) throw new FileError(other[1]);
  const stated = linksOf(zip, "").find(({ type }) => type === "officeDocument")?.path;
  const path = [stated, "xl/workbook.xml"].find((name) => name && zip.names.includes(name.toLowerCase()));
  if (path) return path;
  if (zip.names.some((name) => name.startsWith("xl/"))) throw damaged("its list of sheets is missing");
  throw new FileError("This is a zip file, and no workbook. Unpack it, and name the file with the table.");
}

function readSheet(
  { zip, texts, numberFormats, from1904, uncalculated }: Common,
  name: string,
  path: string,
  maxRows?: number,
): FirstRows {
  const xml = sheetXml(zip, path, maxRows);
  const start = maxRows === undefined ? undefined : cutAfter(xml, "row", maxRows, ["sheetData", "worksheet"]);
  const filled = withoutEmptyEnds(start ?? xml);
  const hiddenRows = surveyRows(filled, name);
  const { rest, ...numbers } = takePlainNumbers(filled);
  if (!/<\/(\w+:)?worksheet\s*>|<(\w+:)?worksheet[^>]*\/>/.test(rest))
    throw damaged(`the sheet "${name}" is missing or cut short`);
  const datesFrom = from1904 ? 1904 : 1900;
  const own = withOwnTexts(withSerialDates(withoutEmptyRows(rest), datesFrom), texts);
  const book = open(bareWorkbook(own.sheet, own.texts, numberFormats, from1904));
  const sheet = book && Object.values(book.Sheets)[0];
  if (!sheet) throw damaged(`the cells of the sheet "${name}" cannot be read`);

  const { cells, formats } = cellsOf(sheet, numbers, formatsByStyle(book), uncalculated);
  const totalsRows = totalsRowsOf(zip, path);
  const grid: Grid = {
    sheet: name,
    origin: { row: 0, column: 0 },
    cells,
    formats,
    hiddenRows: hiddenRows.filter((row) => row < cells.length),
    hiddenColumns: hiddenColumnsOf(rest),
    // With several Tables, the row could be a job of another; its sums are then found by arithmetic.
    totalsRow: totalsRows.length === 1 && totalsRows[0] < cells.length ? totalsRows[0] : undefined,
    datesFrom,
  };
  return { grid, whole: !start };
}

/** A sheet's XML, or enough of it to hold more than `maxRows`. */
function sheetXml(zip: Zip, path: string, maxRows?: number): string {
  let rowsSeen = 0;
  const enough = (piece: Uint8Array): boolean =>
    maxRows !== undefined && (rowsSeen += xmlOf(piece).match(ROW_START)?.length ?? 0) > maxRows;
  return xmlOf(zip.unpack(path, enough));
}

function totalsRowsOf(zip: Zip, path: string): number[] {
  try {
    return linksOf(zip, path)
      .filter(({ type }) => type === "table")
      .flatMap((link) => tags(xmlOf(zip.unpack(link.path)), "table"))
      .flatMap(({ ref, totalsRowCount }) => (Number(totalsRowCount) > 0 && parseArea(ref)) || [])
      .map(({ row, rows }) => row + rows - 1);
  } catch {
    // The reader also knows a total by its label and its sums.
    return [];
  }
}

function open(workbook: Uint8Array): WorkBook | undefined {
  try {
    return read(workbook, { dense: true, cellHTML: false, cellNF: true, cellStyles: true });
  } catch {
    return undefined;
  }
}

/** The number format of each cell style. SheetJS's types leave out where it keeps them. */
function formatsByStyle(book: WorkBook): (string | undefined)[] {
  const { Styles, SSF } = book as {
    Styles?: { CellXf?: { numFmtId?: number }[] };
    SSF?: Record<number, string>;
  };
  return (Styles?.CellXf ?? []).map(({ numFmtId = 0 }) => SSF?.[numFmtId]);
}

/** Without holes, and without the cells and rows at the end that have only a format. */
function cellsOf(
  sheet: WorkSheet,
  { values, styles }: PlainNumbers,
  formatOfStyle: (string | undefined)[],
  uncalculated: boolean,
): Required<Pick<Grid, "cells" | "formats">> {
  const others: CellObject[][] = sheet["!data"] ?? [];
  const cells = Array.from({ length: Math.max(others.length, values.length) }, (_, row) => {
    const line: Cell[] = [];
    const width = Math.max(others[row]?.length ?? 0, values[row]?.length ?? 0);
    for (let column = 0; column < width; column++)
      line.push(values[row]?.[column] ?? valueOf(others[row]?.[column], uncalculated));
    while (line.at(-1) === null) line.pop();
    return line;
  });
  while (cells.at(-1)?.length === 0) cells.pop();
  const formats = cells.map((line, row) =>
    line.map((_, column) => {
      const format = others[row]?.[column]?.z ?? (styles[row] && formatOfStyle[styles[row][column]]);
      return typeof format === "string" ? format : undefined;
    }),
  );
  return { cells, formats };
}

function valueOf(cell: CellObject | undefined, uncalculated: boolean): Cell {
  if (!cell) return null;
  if (cell.t === "e") return { error: cell.w ?? "#VALUE!" };
  // Programs that write formulas often leave the values to Excel, with nothing or a 0 in their place. Read as they
  // stand, they would be skipped machines.
  const isPlaceholder = uncalculated && (cell.v === 0 || cell.v === "0" || cell.v === "");
  if (cell.f && (cell.t === "z" || cell.v === undefined || Number.isNaN(cell.v) || isPlaceholder)) {
    return { error: "(a formula that was never calculated: open the file in Excel and save it)" };
  }
  if (Number.isNaN(cell.v)) return { error: "#VALUE!" };
  return cell.t === "z" ? null : ((cell.v as Cell | undefined) ?? null);
}
