// A workbook as an xlsx file holds it. The command makes one from a report's sheets, and the sandbox from its own.
import type { Area, Cell } from "../grid/grid";
import type { DateSystem } from "../shop/calendar";
import type { Chart } from "./chart";

export interface Book {
  datesFrom: DateSystem;
  sheets: BookSheet[];
  /** The index of the sheet in view. */
  active: number;
  names?: BookName[];
}

/** A defined name. */
export interface BookName {
  name: string;
  /** With its equals sign. */
  formula: string;
  /** The index of the only sheet that knows it. */
  sheet?: number;
  hidden?: boolean;
  comment?: string;
}

/** Rows and columns count from 0, and sizes are in points. */
export interface BookSheet {
  name: string;
  cells: BookCell[];
  columnWidths: Map<number, number>;
  rowHeights: Map<number, number>;
  hiddenColumns: Set<number>;
  hiddenRows?: Set<number>;
  merges?: Area[];
  /** A row of headers with filter buttons, and the rows under it. */
  filter?: Area;
  charts: Chart[];
  pageLayout: PageLayout;
  frozen: { rows: number; columns: number };
  showGridlines: boolean;
  /** As #RRGGBB. */
  tabColor?: string;
  /** Its first cell is the active one. */
  selection?: Area[];
}

export interface BookCell {
  row: number;
  column: number;
  /** Of a formula, its result, which is all that a viewer without a calculator shows. */
  value: Cell;
  /** With its equals sign. */
  formula?: string;
  /** The cells that the formula fills. */
  spill?: Area;
  style: Style;
}

export const COLUMN_WIDTH = 48;

export interface Border {
  style: string;
  color: string;
  weight: string;
}

export const SIDES = ["top", "bottom", "left", "right"] as const;
export type Side = (typeof SIDES)[number];

export interface Style extends Partial<Record<Side, Border>> {
  numberFormat: string;
  bold: boolean;
  italic: boolean;
  color: string;
  size: number;
  fill?: string;
  horizontalAlignment: string;
  verticalAlignment: string;
  wrapText: boolean;
  indentLevel: number;
}

export const PLAIN: Style = {
  numberFormat: "General",
  bold: false,
  italic: false,
  color: "#000000",
  size: 11,
  horizontalAlignment: "General",
  verticalAlignment: "Bottom",
  wrapText: false,
  indentLevel: 0,
};

/** Margins are in points. */
export interface PageLayout {
  orientation: string;
  zoom: { scale?: number; horizontalFitToPages?: number; verticalFitToPages?: number };
  leftMargin: number;
  rightMargin: number;
  topMargin: number;
  bottomMargin: number;
  headerMargin: number;
  footerMargin: number;
  centerFooter: string;
  printAreas: Area[];
  titleRows?: Area;
  titleColumns?: Area;
  /** The rows that begin a page. */
  breaks: number[];
}

export function newPageLayout(): PageLayout {
  return {
    orientation: "Portrait",
    zoom: { scale: 100 },
    leftMargin: 50.4,
    rightMargin: 50.4,
    topMargin: 54,
    bottomMargin: 54,
    headerMargin: 21.6,
    footerMargin: 21.6,
    centerFooter: "",
    printAreas: [],
    breaks: [],
  };
}
