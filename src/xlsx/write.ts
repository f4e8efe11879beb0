import ExcelJS from "exceljs";
import { unzipSync, zipSync } from "fflate";
import { toAddress } from "../../sandbox/workbook/area";
import type { Style } from "../../sandbox/workbook/cell";
import { COLUMN_WIDTH, keyColumn, keyRow, type Sheet } from "../../sandbox/workbook/sheet";
import type { Workbook } from "../../sandbox/workbook/workbook";
import { addCharts } from "./write-chart";
import { insert, type Parts, reference } from "./parts";
import { charactersFromPoints, toCellStyle } from "./style";

const POINTS_PER_INCH = 72;

/** Values, formulas, looks, charts and print set-up. A Table is saved as plain cells. */
export async function saveXlsx(workbook: Workbook): Promise<Uint8Array> {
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
      activeTab: workbook.sheets.indexOf(workbook.active),
      visibility: "visible",
    },
  ];
  for (const sheet of workbook.sheets) {
    const { rows, columns } = sheet.frozen;
    const frozen = rows + columns > 0 ? ({ state: "frozen", xSplit: columns, ySplit: rows } as const) : {};
    const target = book.addWorksheet(sheet.name, {
      views: [
        {
          showGridLines: sheet.showGridlines,
          activeCell: toAddress({ ...sheet.selection[0], rows: 1, columns: 1 }),
          ...frozen,
        },
      ],
      pageSetup: pageSetup(sheet),
      headerFooter: sheet.pageLayout.centerFooter
        ? { oddFooter: `&C${sheet.pageLayout.centerFooter}` }
        : undefined,
    });
    addCells(target, workbook.calculated(sheet));
    addSizes(target, sheet);
    for (const area of sheet.merges) target.mergeCells(toAddress(area));
    // A break follows its row, which counts from 1.
    for (const row of sheet.pageLayout.breaks.toSorted((a, b) => a - b)) target.getRow(row).addPageBreak();
  }
  const parts = unzipSync(new Uint8Array(await book.xlsx.writeBuffer()));
  addCharts(parts, workbook);
  addPrintRanges(parts, workbook);
  return zipSync(parts);
}

/** ExcelJS takes only one print area a sheet, and no apostrophe in the sheet's name. */
function addPrintRanges(parts: Parts, { sheets }: Workbook): void {
  const names = sheets.flatMap((sheet, index) => {
    const { printAreas, titleColumns, titleRows } = sheet.pageLayout;
    return Object.entries({
      Print_Area: printAreas,
      Print_Titles: [titleColumns ?? [], titleRows ?? []].flat(),
    })
      .filter(([, areas]) => areas.length > 0)
      .map(
        ([name, areas]) =>
          `<definedName name="_xlnm.${name}" localSheetId="${index}">${areas.map((area) => reference(sheet, area))}</definedName>`,
      );
  });
  if (names.length > 0)
    insert(parts, "xl/workbook.xml", "<calcPr", `<definedNames>${names.join("")}</definedNames>`);
}

function addCells(target: ExcelJS.Worksheet, sheet: Sheet): void {
  const styles = new Map<Style, Partial<ExcelJS.Style>>();
  for (const key of new Set([...sheet.contents.keys(), ...sheet.calculated.keys(), ...sheet.styles.keys()])) {
    const [row, column] = [keyRow(key), keyColumn(key)];
    const [value, formula, spill, style] = [
      sheet.value(row, column),
      sheet.formula(row, column),
      sheet.spills.get(key),
      sheet.style(row, column),
    ];
    const cell = target.getCell(row + 1, column + 1);
    const array = spill && { shareType: "array", ref: toAddress(spill) };
    cell.value = (
      formula ? { formula: formula.slice(1), result: value, ...array } : value
    ) as ExcelJS.CellValue;
    if (!styles.has(style)) styles.set(style, toCellStyle(style));
    cell.style = styles.get(style)!;
  }
}

function addSizes(target: ExcelJS.Worksheet, sheet: Sheet): void {
  for (const column of new Set([...sheet.columnWidths.keys(), ...sheet.hiddenColumns])) {
    const width = charactersFromPoints(sheet.columnWidths.get(column) ?? COLUMN_WIDTH);
    Object.assign(target.getColumn(column + 1), { width, hidden: sheet.hiddenColumns.has(column) });
  }
  for (const [row, height] of sheet.rowHeights) target.getRow(row + 1).height = height;
  for (const row of sheet.hiddenRows) target.getRow(row + 1).hidden = true;
}

function pageSetup({ pageLayout: layout }: Sheet): Partial<ExcelJS.PageSetup> {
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
