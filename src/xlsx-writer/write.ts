import ExcelJS from "exceljs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import { areaAddress, cellAddress, rangeAddress, SHEET_COLUMNS } from "../grid/address";
import { sortedBy } from "../shop/numbers";
import { type Book, type BookName, type BookSheet, COLUMN_WIDTH } from "./book";
import { escaped, insert, type Parts, reference } from "./parts";
import { POINTS_PER_CHARACTER } from "./style";
import { addStyleSamples, writeCells } from "./write-cells";
import { addCharts } from "./write-chart";

const POINTS_PER_INCH = 72;
const FONT_ORDER = ["b", "i", "sz", "color", "name", "family", "scheme"];

/** Values, formulas, looks, charts and print set-up. */
export async function writeXlsx(workbook: Book): Promise<Uint8Array> {
  const book = new ExcelJS.Workbook();
  book.properties.date1904 = workbook.datesFrom === 1904;
  book.creator = "Flowshop";
  book.views = [
    {
      x: 0,
      y: 0,
      width: 24_000,
      height: 15_000,
      firstSheet: 0,
      activeTab: workbook.active,
      visibility: "visible",
    },
  ];
  const samples = workbook.sheets.map((sheet) => {
    const { rows, columns } = sheet.frozen;
    const [active = { row: 0, column: 0 }] = sheet.selection ?? [];
    const frozen = rows + columns > 0 ? ({ state: "frozen", xSplit: columns, ySplit: rows } as const) : {};
    const target = book.addWorksheet(sheet.name, {
      views: [
        {
          showGridLines: sheet.showGridlines,
          activeCell: cellAddress(active.row, active.column),
          ...frozen,
        },
      ],
      properties: sheet.tabColor ? { tabColor: { argb: `FF${sheet.tabColor.slice(1)}` } } : undefined,
      pageSetup: pageSetup(sheet),
      headerFooter: sheet.pageLayout.centerFooter
        ? { oddFooter: `&C${sheet.pageLayout.centerFooter}` }
        : undefined,
    });
    addWidths(target, sheet);
    for (const area of sheet.merges ?? []) target.mergeCells(rangeAddress(area));
    if (sheet.filter) target.autoFilter = areaAddress(sheet.filter);
    // A break follows its row, which counts from 1. By itself, ExcelJS ends it past the last column.
    for (const row of [...sheet.pageLayout.breaks].sort((a, b) => a - b))
      target.getRow(row).addPageBreak(0, SHEET_COLUMNS);
    return addStyleSamples(target, sheet);
  });
  const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()));
  orderFonts(parts);
  addCharts(parts, workbook);
  addNamedRanges(parts, workbook);
  workbook.sheets.forEach((sheet, index) =>
    writeCells(parts, `xl/worksheets/sheet${index + 1}.xml`, sheet, samples[index]),
  );
  return zipSync(parts);
}

/** Microsoft's validator wants a font's size before its colour, and ExcelJS writes it after. */
function orderFonts(parts: Parts): void {
  const styles = strFromU8(parts["xl/styles.xml"]).replace(/<font>(.*?)<\/font>/g, (_, inside: string) => {
    const tags = inside.match(/<[^>]*>/g) ?? [];
    return `<font>${sortedBy(tags, (tag) => FONT_ORDER.indexOf(/\w+/.exec(tag)![0])).join("")}</font>`;
  });
  parts["xl/styles.xml"] = strToU8(styles);
}

/** ExcelJS takes only one print area a sheet, and no apostrophe in the sheet's name. */
function addNamedRanges(parts: Parts, { sheets, names: given = [] }: Book): void {
  const own = sheets.flatMap((sheet, index) => {
    const { printAreas, titleColumns, titleRows } = sheet.pageLayout;
    return Object.entries({
      _FilterDatabase: sheet.filter ? [sheet.filter] : [],
      Print_Area: printAreas,
      Print_Titles: [titleColumns ?? [], titleRows ?? []].flat(),
    })
      .filter(([, areas]) => areas.length > 0)
      .map(
        ([name, areas]) =>
          `<definedName name="_xlnm.${name}" localSheetId="${index}"${name.startsWith("_") ? ' hidden="1"' : ""}>${areas.map((area) => reference(sheet, area))}</definedName>`,
      );
  });
  const names = [...own, ...given.map(nameXml)];
  if (names.length > 0)
    insert(parts, "xl/workbook.xml", "<calcPr", `<definedNames>${names.join("")}</definedNames>`);
}

function nameXml({ name, formula, sheet, hidden, comment }: BookName): string {
  const attributes = [
    `name="${escaped(name)}"`,
    comment && `comment="${escaped(comment)}"`,
    sheet !== undefined && `localSheetId="${sheet}"`,
    hidden && 'hidden="1"',
  ];
  return `<definedName ${attributes.filter(Boolean).join(" ")}>${escaped(formula.slice(1))}</definedName>`;
}

function addWidths(target: ExcelJS.Worksheet, sheet: BookSheet): void {
  for (const column of new Set([...sheet.columnWidths.keys(), ...sheet.hiddenColumns])) {
    const width = (sheet.columnWidths.get(column) ?? COLUMN_WIDTH) / POINTS_PER_CHARACTER;
    Object.assign(target.getColumn(column + 1), { width, hidden: sheet.hiddenColumns.has(column) });
  }
}

function pageSetup({ pageLayout: layout }: BookSheet): Partial<ExcelJS.PageSetup> {
  const inches = (side: "left" | "right" | "top" | "bottom" | "header" | "footer"): number =>
    layout[`${side}Margin`] / POINTS_PER_INCH;
  const { scale, horizontalFitToPages, verticalFitToPages } = layout.zoom;
  return {
    orientation: layout.orientation === "Landscape" ? "landscape" : "portrait",
    ...(scale
      ? { scale, fitToPage: false }
      : { fitToPage: true, fitToWidth: horizontalFitToPages, fitToHeight: verticalFitToPages }),
    margins: {
      left: inches("left"),
      right: inches("right"),
      top: inches("top"),
      bottom: inches("bottom"),
      header: inches("header"),
      footer: inches("footer"),
    },
  };
}
